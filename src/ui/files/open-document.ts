import type { NamedFile } from '../../media/zip';

export const openAsDocument = (file: NamedFile): Promise<boolean> => Promise.resolve(file.bytes.length < 0);
