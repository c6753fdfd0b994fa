import { useRef } from 'react';
import type { MountedUnit } from '../../script/laboratory';
import { openDataFile } from './open-data';

export function ChooseFile({ unit, children }: { unit: MountedUnit; children: string }) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className="quiet" onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void openDataFile(unit, target.files[0]);
          target.value = '';
        }}
      />
    </>
  );
}
