// The user's sources. Each has a key of its own in local storage, so that two tabs never overwrite each other's.
import * as v from 'valibot';
import { create } from 'zustand';
import { attempt } from '../state/local-storage';
import { notify } from '../state/notices';

const PREFIX = 'pdp15-panel source ';
const VERSION = 1;
const storedSchema = v.object({ version: v.literal(VERSION), name: v.string(), text: v.string(), usedAt: v.number() });

export interface Source {
  id: string;
  name: string;
  text: string;
  usedAt: number;
}

const EXAMPLE = `/ Adds the numbers from 1 to 10. The sum, 55, is 67 in octal.

START	DZM	NUMBER
	LAW	-12		/ Ten is 12 in octal.
	DAC	COUNT
	CLA
LOOP	ISZ	NUMBER		/ The next number,
	TAD	NUMBER		/ added to the sum in AC.
	ISZ	COUNT		/ Skips when the count reaches 0.
	JMP	LOOP
	HLT

NUMBER	0
COUNT	0
	.END	START
`;

const newSource = (name: string, text: string): Source => ({
  id: `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`,
  name,
  text,
  usedAt: Date.now(),
});

function storedSources(): Source[] {
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  const sources = keys.flatMap((key) => {
    const stored = attempt(() => v.parse(storedSchema, JSON.parse(localStorage.getItem(key) ?? '')));
    return stored ? [{ ...stored, id: key.slice(PREFIX.length) }] : [];
  });
  if (sources.length < keys.length) {
    notify({
      text: 'A stored source is damaged, or is from a newer release. It has been left as it is.',
      isError: true,
    });
  }
  return sources.sort((one, other) => other.usedAt - one.usedAt);
}

const orExample = (sources: Source[]): Source[] => (sources.length > 0 ? sources : [newSource('sum.mac', EXAMPLE)]);

/** The first is the one in the editor. */
export const useSources = create(() => ({ sources: orExample(storedSources()) }));

export const currentSource = (): Source => useSources.getState().sources[0];

let warned = false;

function keep({ id, name, text }: Omit<Source, 'usedAt'>): void {
  const source = { id, name, text, usedAt: Date.now() };
  useSources.setState(({ sources }) => ({ sources: [source, ...sources.filter((other) => other.id !== id)] }));
  const record = JSON.stringify({ version: VERSION, name, text, usedAt: source.usedAt });
  if (attempt(() => localStorage.setItem(PREFIX + id, record)) !== null || warned) return;
  warned = true;
  notify({
    text: "This browser's storage is full or forbidden, so your source is not being kept. Use Save.",
    isError: true,
  });
}

export const changeSource = (change: Partial<Pick<Source, 'name' | 'text'>>): void =>
  keep({ ...currentSource(), ...change });

export function chooseSource(id: string): void {
  const chosen = useSources.getState().sources.find((source) => source.id === id);
  if (chosen) keep(chosen);
}

/** Never replaces a source: one of the same name and other text gets a number. */
export function addSource(name: string, text: string): void {
  const { sources } = useSources.getState();
  const same = sources.find((source) => source.name === name && source.text === text);
  let free = name;
  for (let number = 2; sources.some((source) => source.name === free); number++) {
    free = name.replace(/(\.\w+)?$/, ` ${number}$1`);
  }
  keep(same ?? newSource(free, text));
}

export function deleteSource(): void {
  const gone = currentSource();
  attempt(() => localStorage.removeItem(PREFIX + gone.id));
  useSources.setState(({ sources }) => ({ sources: orExample(sources.slice(1)) }));
  notify({
    text: `${gone.name} has been deleted.`,
    isError: false,
    actions: [{ label: 'Undo', act: () => keep(gone) }],
  });
}

addEventListener('storage', ({ key }) => {
  if (!key?.startsWith(PREFIX)) return;
  const [mine, stored] = [currentSource(), storedSources()];
  const others = stored.filter(({ id }) => id !== mine.id);
  useSources.setState({ sources: [stored.find(({ id }) => id === mine.id) ?? mine, ...others] });
});
