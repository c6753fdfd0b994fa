// Files that people drop by mistake, named for what they are.

const SIGNATURES: [start: string, what: string][] = [
  ['%PDF', 'a PDF document'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF8', 'a GIF picture'],
  ['\x1f\x8b\x08', 'a gzip archive: unpack it first'],
  ['7z\xbc\xaf', 'a 7-Zip archive: unpack it first'],
  ['Rar!\x1a', 'a RAR archive: unpack it first'],
  ['\x7fELF', 'a program for a modern computer'],
  ['MZ\x90\0', 'a Windows program'],
  ['\xd0\xcf\x11\xe0', 'a Word or Excel file: save it as plain text'],
  ['{\\rtf', 'a rich-text document: save it as plain text'],
  ['version https://git-lfs', 'a Git LFS pointer: download the file that it points to'],
];

/** What the file is, if it is plainly nothing for a PDP-15. */
export function foreignKind(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0) return 'empty';
  const start = String.fromCharCode(...bytes.subarray(0, 600));
  if (
    /^\W*?(<!--[^]*?-->\s*)?<(!doctype|html|head|body|\?xml|h1|title)\b/i.test(
      start.replaceAll('\0', '').replace(/^[\x80-\xff]+/, ''),
    )
  ) {
    return 'a web page, perhaps an error page that was saved in place of the download';
  }
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}
