// Records what DEC's MACRO-15 makes of the fixture sources: node tests/assembler/record.js [NAME...]
import { writeFileSync } from 'node:fs';
import { fixturePath, originalWords, SOURCES } from './original.js';

const names = process.argv.slice(2);
for (const name of names.length > 0 ? names : SOURCES) {
  writeFileSync(fixturePath(`${name}.words`), originalWords(fixturePath(`${name}.src`)));
}
