// Lists files that came together, for the user to choose among.
import { counted } from '../../media/phrases';
import { clearFileMessages, refusing } from '../actions/files/messages';
import type { Bundle } from '../actions/files/open-file';
import { markFiles, openFrom } from '../actions/files/open-files';
import { Dialog } from '../common/Dialog';
import { Fates } from '../common/Fates';
import { useFileList } from '../state/file-list-store';

const close = (): void => useFileList.setState({ bundle: undefined });

export default function FileList({ bundle }: { bundle: Bundle }) {
  const { title, files } = bundle;
  return (
    <Dialog title={title} onClose={close}>
      <div className="stack">
        <p>
          It holds {counted(files.length, 'file')}.{' '}
          {files.some(({ kind }) => kind !== 'refused') ? 'Which should be opened?' : 'None can be used.'}
        </p>
        {files.some((file) => file.kind === 'text' && file.candidates.includes('source')) && (
          <button
            onClick={() => {
              close();
              void markFiles(files).catch(refusing(title));
            }}
          >
            Mark them all, as students&apos; work
          </button>
        )}
        <Fates
          files={files}
          onChoose={(file) => {
            close();
            clearFileMessages();
            void openFrom(bundle, file);
          }}
        />
      </div>
    </Dialog>
  );
}
