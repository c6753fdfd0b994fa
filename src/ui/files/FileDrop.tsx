// Takes a file dropped anywhere on the page, or chosen with the picker.
import { useEffect, useState } from 'react';
import type { MountedUnit } from '../../script/laboratory';
import { complain } from '../state/notices';
import { FileInput } from './FileInput';

const PICKER = 'file-picker';

export const pickFile = (): void => document.getElementById(PICKER)?.click();

const deviceUnder = ({ target }: DragEvent): MountedUnit | undefined =>
  target instanceof Element ? (target.closest<HTMLElement>('[data-takes]')?.dataset.takes as MountedUnit) : undefined;

function open(files: Iterable<File> | undefined, device?: MountedUnit): void {
  const chosen = [...(files ?? [])];
  if (chosen.length === 0) return;
  import('./open-files')
    .then(({ openFiles }) => openFiles(chosen, device))
    .catch(complain('The file cannot be opened'));
}

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

export function FileDrop() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void =>
      window.addEventListener(type, (event) => carriesFiles(event) && handle(event), {
        signal: listening.signal,
        capture: true,
      });
    on('dragover', (event) => {
      event.preventDefault();
      setHovering(true);
    });
    on('dragleave', ({ relatedTarget }) => setHovering(relatedTarget !== null));
    on('drop', (event) => {
      event.preventDefault();
      event.stopPropagation();
      setHovering(false);
      open(event.dataTransfer?.files, deviceUnder(event));
    });
    return () => listening.abort();
  }, []);
  return (
    <>
      <FileInput id={PICKER} onChoose={(file) => open([file])} />
      {hovering && <div className="drop-veil">Let go to open it</div>}
    </>
  );
}
