import { InputError } from '../isa/input-error';
import { foreignKind } from './paper-tape/foreign-files';
import { decodeText } from './text';
import { isZip } from './zip';

const MAX_TEXT_BYTES = 16 << 20;

/** The text of a file that must be plain text. Any other is named for what it is. */
export function textFileOf(bytes: Uint8Array): string {
  const kind = isZip(bytes) ? 'a zip or a workbook: save it as plain text or CSV' : foreignKind(bytes);
  if (kind) throw new InputError(`it is ${kind}`);
  if (bytes.length > MAX_TEXT_BYTES) throw new InputError(`it is larger than ${MAX_TEXT_BYTES >> 20} MB`);
  const text = decodeText(bytes);
  if (text.includes('\0')) throw new InputError('it is not text');
  return text;
}
