import { openDataFile } from '../actions/files/open-data';
import { FileButton } from '../common/FileButton';

export function ChooseFile({ unit, children }: { unit: string; children: string }) {
  return (
    <FileButton className="quiet" onChoose={(file) => void openDataFile(unit, file)}>
      {children}
    </FileButton>
  );
}
