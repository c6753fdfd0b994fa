// Runs at build time, so that the page needs no assembler to run a program of the library.
import { assembleOrThrow, type Assembly } from '../assembler/assemble';
import { wordCount, type ProgramImage } from '../media/program-image';
import type { Heading, Program, WholeProgram } from './program';

/** By its path in the library. Undefined if there is no such file. */
type Read = (path: string) => string | undefined;

const FOCAL_STEPS = 0o200;
const FOCAL_LAST_LINE = [0o377777, 0];

const assemblies = new Map<string, Assembly>();

/** A build asks for each program several times over. */
function assembled(source: string): Assembly {
  const assembly = assemblies.get(source) ?? assembleOrThrow(source);
  assemblies.set(source, assembly);
  return assembly;
}

/** A line `/ INCLUDE NAME` stands for that part, so that what the student opens is one whole source. */
function wholeSource(path: string, read: Read): string {
  const text = read(path);
  if (text === undefined) throw new Error(`the library has no ${path}`);
  return text.replace(/^\/ INCLUDE (.*)\n/gm, (_, name: string) => wholeSource(`parts/${name}.mac`, read));
}

/** FOCAL with the listing's lines, which are in order, already typed in. It starts them by itself. */
function focalHolding(listing: string, read: Read): ProgramImage {
  const { image, symbols } = assembled(wholeSource('programs/focal.mac', read));
  const [origin, start] = ['PROGRM', 'AUTO'].map((label) => symbols.find(({ name }) => name === label)!.value);
  const lines = [...listing.matchAll(/^(\d+)\.(\d\d)(.*)/gm)].flatMap(([, group, step, text]) => [
    Number(group) * FOCAL_STEPS + Number(step),
    text.length + 3,
    ...Array.from(`${text}\r`, (character) => character.charCodeAt(0)),
  ]);
  return { ...image, start, blocks: [...image.blocks, { origin, words: [...lines, ...FOCAL_LAST_LINE] }] };
}

/** What each query of an import gives. */
export function buildForms(path: string, read: Read): { heading: Heading; program: Program; whole: WholeProgram } {
  const source = wholeSource(path, read);
  const [title, summary] = source.split('\n', 2).map((line) => line.replace(/^[/C]\s*/, '').trim());
  const isFocal = path.endsWith('.foc');
  const image = isFocal ? focalHolding(source, read) : assembled(source).image;
  const data = read(path.replace(/^programs(.*)\.\w+$/, 'data$1.txt'));
  return {
    heading: { title, summary, words: wordCount(image), isFocal },
    program: { title, summary, image },
    whole: { title, summary, image, source, data },
  };
}
