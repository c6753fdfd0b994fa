// The source in the editor, assembled as it changes.
import { create } from 'zustand';
import { assemble, type Assembly, type AssemblyError } from '../../assembler/assemble';
import type { NameOf } from '../../debugger/narrate-instruction';
import { isSameVersion, programOf, type Program, type SourceVersion } from '../../debugger/program';
import type { Remark } from '../../lessons/lines';
import { PARSERS } from '../../lessons/writings';
import { writingOf, type Writing } from '../../media/files/heading';
import { languageOf, type Language } from '../../media/files/languages';
import { ScriptError } from '../../script/parse';
import { request } from '../state/connection';
import { currentSource, useSources } from '../state/sources';

export interface Assembled {
  source: SourceVersion;
  /** It is no program, but a teacher's lesson or exercise. */
  writing: Writing | undefined;
  /** Its Check has found nothing wrong. */
  isSound?: boolean;
  /** If it is for one of DEC's own translators, ours leaves it alone. */
  language: Language | undefined;
  assembly: Assembly;
  /** Undefined if it has errors, or no words. */
  program: Program | undefined;
  nameOf: NameOf;
  lineAt: Map<number, number>;
  /** The first word of each line that has any. */
  wordOf: Map<number, Assembly['words'][number]>;
}

const onWholeLine = ({ line, message }: Remark): AssemblyError => ({ line, message, column: 1, length: Infinity });

function draftAssembly(text: string, writing: Writing): Assembly {
  try {
    PARSERS[writing](text);
    return assemble('');
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    return { ...assemble(''), errors: [onWholeLine(error)] };
  }
}

export function assembled({ id, text, name = '' }: SourceVersion & { name?: string }): Assembled {
  const source = { id, text };
  const writing = writingOf(text);
  const language = writing ? undefined : languageOf(name, text);
  const assembly = writing ? draftAssembly(text, writing) : assemble(language ? '' : text);
  const { symbols, words, errors } = assembly;
  const labels = new Map(symbols.filter(({ isLabel }) => isLabel).map(({ name, value }) => [value, name]));
  const written = words.filter(({ line }) => line > 0);
  return {
    source,
    writing,
    language,
    assembly,
    program: errors.length === 0 && words.length > 0 ? programOf(source, assembly) : undefined,
    nameOf: (address) => labels.get(address),
    lineAt: new Map(written.map(({ address, line }) => [address, line])),
    wordOf: new Map(written.toReversed().map((word) => [word.line, word])),
  };
}

export const useAssembled = create(() => assembled(currentSource()));

export const isMacro = (): boolean => (useAssembled.getState().language ?? 'macro') === 'macro';

useSources.subscribe(({ sources: [source] }, { sources: [before] }) => {
  const isSame = isSameVersion(source, useAssembled.getState().source) && source.name === before.name;
  if (!isSame) useAssembled.setState(assembled(source));
});

/** What it finds is shown as warnings, until the next edit. */
export async function checkDraft(): Promise<void> {
  const before = useAssembled.getState();
  const remarks = await request('checkDraft', before.source.text);
  if (!isSameVersion(before.source, useAssembled.getState().source)) return;
  useAssembled.setState({
    assembly: { ...before.assembly, warnings: remarks.map(onWholeLine) },
    isSound: remarks.length === 0,
  });
}
