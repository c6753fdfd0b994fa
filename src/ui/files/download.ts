export function download(name: string, contents: Uint8Array | string, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([typeof contents === 'string' ? contents : contents.slice()], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const downloadText = (name: string, text: string): void => download(name, text, 'text/plain;charset=utf-8');
