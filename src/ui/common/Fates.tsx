// Says what each file is, or why it cannot be used.
import { describeFile } from '../../media/files/describe';
import { folderOf } from '../../media/files/file';
import type { Identified } from '../../media/files/identify';
import { asSentence } from '../../media/phrases';
import './fates.css';

interface Props {
  files: Identified[];
  onChoose?: (file: Identified) => void;
}

function commonFolder(files: Identified[]): string {
  let folder = folderOf(files[0].name);
  for (const { name } of files) while (!name.startsWith(folder)) folder = folderOf(folder.slice(0, -1));
  return folder;
}

export function Fates({ files, onChoose }: Props) {
  const { length } = commonFolder(files);
  return (
    <ul className="fates plain">
      {files.map((file, n) => (
        <li key={n}>
          {onChoose && (file.kind !== 'refused' || file.frames) ? (
            <button onClick={() => onChoose(file)}>{file.name.slice(length)}</button>
          ) : (
            <b>{file.name.slice(length)}</b>
          )}
          <small>{asSentence(describeFile(file))}</small>
        </li>
      ))}
    </ul>
  );
}
