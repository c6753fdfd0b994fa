import { useRef, type ComponentProps } from 'react';
import { FileInput } from './FileInput';

interface Props extends Pick<ComponentProps<'button'>, 'className' | 'aria-label' | 'children'> {
  takes?: 'file' | 'files' | 'folder';
  onChoose: (...files: File[]) => void;
}

export function FileButton({ takes = 'file', onChoose, ...button }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  function pick(): void {
    if (picker.current) picker.current.webkitdirectory = takes === 'folder';
    picker.current?.click();
  }
  return (
    <>
      <button {...button} onClick={pick} />
      <FileInput ref={picker} multiple={takes !== 'file'} onChoose={onChoose} />
    </>
  );
}
