// Runs at build time, so that the page needs no assembler to run a program of the library.
import { assembleOrThrow } from '../assembler/assemble';
import type { Program } from './program';

export function buildProgram(source: string): Program {
  const [title, summary] = source.split('\n', 2).map((line) => line.replace(/^\/\s*/, '').trim());
  return { title, summary, image: assembleOrThrow(source).image };
}
