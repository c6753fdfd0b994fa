import { strToU8, zlibSync } from 'fflate';
import { crc32 } from '../crc32';

const SIGNATURE = [0x89, ...strToU8('PNG\r\n\x1a\n')];
const EIGHT_BITS_OF_PALETTE = [8, 3, 0, 0, 0];
const DARK = [4, 14, 9];
const LIT = [160, 255, 190];

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function chunk(type: string, data: Iterable<number>): number[] {
  const body = Uint8Array.from([...strToU8(type), ...data]);
  return [...bigEndian(body.length - type.length), ...body, ...bigEndian(crc32(body))];
}

/** A PNG file in the colours of phosphor, from a byte of light for each pixel. */
export function greenPng(pixels: Uint8Array, width: number): Uint8Array {
  const height = pixels.length / width;
  // Each row begins with a zero, for "not filtered".
  const rows = new Uint8Array(height * (width + 1));
  for (let row = 0; row < height; row++)
    rows.set(pixels.subarray(row * width, (row + 1) * width), row * (width + 1) + 1);
  const palette = Array.from({ length: 256 }, (_, light) =>
    DARK.map((dark, part) => Math.round(dark + ((LIT[part] - dark) * light) / 255)),
  );
  return Uint8Array.from([
    ...SIGNATURE,
    ...chunk('IHDR', [...bigEndian(width), ...bigEndian(height), ...EIGHT_BITS_OF_PALETTE]),
    ...chunk('PLTE', palette.flat()),
    ...chunk('IDAT', zlibSync(rows)),
    ...chunk('IEND', []),
  ]);
}
