// Offers mnemonics, directives and the program's names. Nothing is chosen until an arrow key or a click chooses it,
// so Tab and Enter do what they always do for someone who just types.
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  moveCompletionSelection,
  startCompletion,
  type Completion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { DIRECTIVE_HELP } from '../../../assembler/directives-help';
import { BY_MNEMONIC, INSTRUCTIONS } from '../../../isa/instructions';
import { octal } from '../../../isa/word';
import { isMacro, useAssembled } from '../assembly';

const OPERATIONS: Completion[] = [
  ...INSTRUCTIONS.map(({ mnemonic, sentence }) => ({ label: mnemonic, detail: sentence })),
  ...Object.entries(DIRECTIVE_HELP).map(([label, detail]) => ({ label, detail })),
];

const ownNames = (): Completion[] =>
  useAssembled.getState().assembly.symbols.map(({ name, value }) => ({ label: name, detail: octal(value, 1) }));

const names: CompletionSource = ({ state, pos, explicit }) => {
  if (!isMacro()) return null;
  const line = state.doc.lineAt(pos);
  const bar = useAssembled.getState().writing ? /^\s*\| ?/.exec(line.text)?.[0] : '';
  if (bar === undefined) return null;
  const before = line.text.slice(bar.length, pos - line.from).toUpperCase();
  const typed = /[A-Z0-9.%]*$/.exec(before)?.[0] ?? '';
  const lead = before.slice(0, before.length - typed.length);
  // A name in column 1 is a new label.
  if (lead === '' || /(^|[\s;])\/|\.ASCII|\.SIXBT|\.TITLE/.test(lead) || /^\d/.test(typed)) return null;
  if (!explicit && (typed === '' || typed === '.')) return null;

  const fields = lead.trim().split(/\s+/);
  const isOperation = (field: string): boolean => BY_MNEMONIC.has(field.replace('*', '')) || field.startsWith('.');
  const inAddress = /\s$/.test(lead) ? fields.some(isOperation) : !lead.endsWith('!') && !lead.endsWith(';');
  const fitting = (inAddress ? ownNames() : [...OPERATIONS, ...ownNames()]).filter(({ label }) =>
    label.startsWith(typed),
  );
  // A name that is whole leaves the arrow keys alone too.
  if (!explicit && fitting.some(({ label }) => label === typed)) return null;
  const from = pos - typed.length;
  const isLower = /[a-z]/.test(state.sliceDoc(from, pos));
  const options = fitting.map((option) => ({ ...option, apply: isLower ? option.label.toLowerCase() : option.label }));
  return { from, options, filter: false };
};

/** A wrong letter closes the list, and CodeMirror opens it only for typing. Rubbing the letter out must count too. */
const afterRubbingOut = EditorView.updateListener.of(({ view, transactions }) => {
  if (transactions.some((one) => one.isUserEvent('delete.backward'))) view.dispatch({ userEvent: 'input.type' });
});

export const completion = [
  afterRubbingOut,
  autocompletion({ override: [names], defaultKeymap: false, selectOnOpen: false, icons: false, interactionDelay: 0 }),
  Prec.highest(
    keymap.of([
      { key: 'Ctrl-Space', run: startCompletion },
      { key: 'ArrowDown', run: moveCompletionSelection(true) },
      { key: 'ArrowUp', run: moveCompletionSelection(false) },
      { key: 'Enter', run: acceptCompletion },
      { key: 'Tab', run: acceptCompletion },
      // The editor must see it too, for Escape and then Tab leaves.
      { key: 'Escape', run: (view) => (closeCompletion(view), false) },
    ]),
  ),
];
