// Which source is in the editor, and the File menu.
import { useState } from 'react';
import { octal } from '../../../isa/word';
import { download, downloadText } from '../../actions/download';
import { pickFile } from '../../actions/files/pick-file';
import { punchProgram } from '../../actions/load-and-run';
import { inform } from '../../state/notices';
import { addSource, changeSource, chooseSource, deleteSource, useSources } from '../../state/sources';
import { attempt, soundProgram, sourceName } from '../loading';

function saveTape(): void {
  const { frames, address, bank } = punchProgram(soundProgram().image);
  download(sourceName('.bin'), frames);
  inform(`This tape boots by READ IN at ${octal(address, 1)}, with BANK MODE ${bank ? 'on' : 'off'}, after RESET.`);
}

export function FileBar() {
  const sources = useSources((state) => state.sources);
  const [renaming, setRenaming] = useState(false);
  const [{ id, name, text }] = sources;
  const actions: Record<string, () => void> = {
    New: () => addSource('new.mac', '/ What this program does.\n\nSTART\tHLT\n\t.END\tSTART\n'),
    'Open a file': pickFile,
    'Save the source': () => downloadText(name, text),
    'Save as a tape': attempt(saveTape),
    Rename: () => setRenaming(true),
    Delete: deleteSource,
  };
  return (
    <>
      {renaming ? (
        <input
          className="spacer"
          aria-label="Name of the source"
          autoFocus
          defaultValue={name}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
          onBlur={({ target }) => {
            changeSource({ name: target.value.trim() || name });
            setRenaming(false);
          }}
        />
      ) : (
        <select className="spacer" aria-label="Source" value={id} onChange={({ target }) => chooseSource(target.value)}>
          {sources
            .toSorted((one, other) => one.name.localeCompare(other.name))
            .map((source) => (
              <option key={source.id} value={source.id}>
                {source.name}
              </option>
            ))}
        </select>
      )}
      <button className="quiet" popoverTarget="file-menu">
        File
      </button>
      <div id="file-menu" popover="auto" className="menu">
        {Object.entries(actions).map(([label, act]) => (
          <button key={label} className="quiet" popoverTarget="file-menu" onClick={act}>
            {label}
          </button>
        ))}
      </div>
    </>
  );
}
