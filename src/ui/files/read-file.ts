import { requireFileSize, type NamedFile } from '../../media/zip';

export async function readFile(file: File): Promise<NamedFile> {
  requireFileSize(file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
