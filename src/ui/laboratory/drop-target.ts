// The page takes a file that is dropped anywhere. This remembers whether it fell on a device that reads files.
import type { MountedUnit } from '../../script/laboratory';

let target: MountedUnit | undefined;

/** Gives the function that stops watching. */
export function watchDrops(): () => void {
  const note = (event: DragEvent): void => {
    const view = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-takes]') : null;
    target = event.dataTransfer?.files.length ? (view?.dataset.takes as MountedUnit | undefined) : undefined;
  };
  window.addEventListener('drop', note, { capture: true });
  return () => window.removeEventListener('drop', note, { capture: true });
}

/** It answers once for each drop. */
export function takeDropTarget(): MountedUnit | undefined {
  const unit = target;
  target = undefined;
  return unit;
}
