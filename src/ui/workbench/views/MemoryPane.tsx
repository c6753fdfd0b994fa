// All of memory, of which only the rows in view are rendered.
import { useEffect, useId, useRef, useState, type FormEvent, type KeyboardEvent } from 'react';
import { create } from 'zustand';
import { assembleWord } from '../../../assembler/assemble';
import { isConsoleAccess } from '../../../debugger/narrate-time-state';
import { disassemble } from '../../../isa/disassemble';
import { InputError } from '../../../isa/input-error';
import { octal, signed } from '../../../isa/word';
import type { TrapKind } from '../../../machine/breakpoints';
import type { Inspection } from '../../../worker/debug-requests';
import { CAUSE_NAMES } from '../../common/cause-names';
import { request } from '../../state/connection';
import { useInspection } from '../../state/inspection-store';
import { useLessonMemory } from '../../state/lesson-memory';
import { complain } from '../../state/notices';
import { operate } from '../../state/operator';
import { useAssembled } from '../assembly';
import { inspected } from '../inspected';
import { LessonWord } from './LessonWord';
import { PaneFrame } from './PaneFrame';
import { useNameOf, useResident } from '../resident';
import { hasTrap, toggleTrap } from '../traps';
import './memory-pane.css';

const ROW_EMS = 1.45;
const ROWS_RENDERED = 48;
const MARKS: Record<TrapKind, string> = { break: '●', read: 'R', write: 'W' };
const COLUMNS = ['', 'Address', 'Name', 'Octal', 'Signed', 'Text', 'Instruction'];
const LESSON_COLUMNS = ['', 'Address', 'Word'];
const KINDS = Object.keys(MARKS) as TrapKind[];

/** `baseline` is memory as it stood at the stop before this one. */
const useMemoryView = create<{ chosen: number; baseline?: Int32Array }>(() => ({ chosen: 0o100 }));
useInspection.subscribe(({ inspection: now }, { inspection: before }) => {
  if (!now || !before?.still || !before.memory || now === before) return;
  if (now.trace.at(-1)?.at !== before.trace.at(-1)?.at || now.cpu.time !== before.cpu.time)
    useMemoryView.setState({ baseline: before.memory });
});

/** One character if the word could be one; otherwise three of six bits. */
function asText(word: number): string {
  const ascii = word & 0o177;
  if (word <= 0o377) return ascii >= 0o40 && ascii < 0o177 ? `'${String.fromCharCode(ascii)}'` : '';
  return String.fromCharCode(...[12, 6, 0].map((shift) => (((word >> shift) & 0o77) ^ 0o40) + 0o40));
}

function submitted(act: (text: string) => void | Promise<void>, failure: string) {
  return (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const field = event.currentTarget.elements[0] as HTMLInputElement;
    void Promise.resolve(field.value.trim())
      .then((text) => (text === '' ? undefined : act(text)))
      .then(() => (field.value = ''), complain(failure));
  };
}

function MemoryPane({ cpu, memoryBus, still, armed, memory = new Int32Array() }: Inspection) {
  const edited = useAssembled((state) => state.assembly);
  const assembly = useResident(({ resident }) => resident?.loaded.assembly) ?? edited;
  const nameOf = useNameOf();
  const lesson = useLessonMemory((state) => state.shown);
  const { chosen, baseline } = useMemoryView();
  const [first, setFirst] = useState(0);
  const [rowPixels, setRowPixels] = useState(20);
  const list = useRef<HTMLDivElement>(null);
  const id = useId();
  const size = memory.length;
  const context = { address: chosen, bank: cpu.bank, symbols: assembly.symbols };
  const choose = (address: number): void =>
    useMemoryView.setState({ chosen: Math.max(0, Math.min(size - 1, address)) });

  // In a lesson it opens where the step is, and follows DEPOSIT and EXAMINE.
  useEffect(() => {
    if (!lesson || size === 0) return;
    useMemoryView.setState({ chosen: Math.min(size - 1, lesson.from), baseline: undefined });
    list.current?.scrollTo({ top: lesson.from * rowPixels });
  }, [lesson, size, rowPixels]);
  const accessed = still && isConsoleAccess(cpu, memoryBus) ? memoryBus.ma : undefined;
  useEffect(() => {
    const follows = useLessonMemory.getState().shown && accessed !== undefined && accessed < size;
    if (follows) useMemoryView.setState({ chosen: accessed });
  }, [accessed, size]);

  useEffect(() => {
    const { current: rows } = list;
    if (!rows) return;
    const top = chosen * rowPixels;
    const [above, below] = [rows.scrollTop - top, top + rowPixels - rows.scrollTop - rows.clientHeight];
    if (above > 0 || below > rowPixels) rows.scrollTop = top;
    else if (below > 0) rows.scrollTop += below;
  }, [chosen, size, rowPixels]);

  // The projector enlarges the type.
  useEffect(() => {
    const observer = new ResizeObserver(([{ target }]) =>
      setRowPixels(Math.round(ROW_EMS * parseFloat(getComputedStyle(target).fontSize)) || 20),
    );
    if (list.current) observer.observe(list.current);
    return () => observer.disconnect();
  }, []);

  function goTo(text: string): void {
    const address = assembleWord(text, context);
    if (address >= size) throw new InputError(`memory ends at ${octal(size - 1, 1)}`);
    choose(address);
  }

  async function store(text: string): Promise<void> {
    await operate({ kind: 'deposit', address: chosen, words: [assembleWord(text, context)] });
    choose(chosen + 1);
  }

  function moveByKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8, Home: -size, End: size }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    choose(chosen + step);
  }

  const addresses = Array.from({ length: Math.max(0, Math.min(ROWS_RENDERED, size - first)) }, (_, n) => first + n);
  const rowClass = lesson ? 'memory-row in-lesson' : 'memory-row';
  const bar = (
    <>
      <form onSubmit={submitted(goTo, 'There is no such address')}>
        <input
          aria-label="Go to an address or a name"
          placeholder="Go to"
          className="go-to"
          autoCapitalize="characters"
        />
      </form>
      <button className="quiet" onClick={() => choose(cpu.pc)}>
        To PC
      </button>
      <form className="spacer" onSubmit={submitted(store, 'That word cannot be stored')}>
        <input
          aria-label="New word, in octal or as an instruction"
          placeholder={`New word for ${octal(chosen, 1)}`}
          autoCapitalize="characters"
        />
      </form>
      {KINDS.map((kind) => (
        <button
          key={kind}
          aria-label={CAUSE_NAMES[kind]}
          title={CAUSE_NAMES[kind]}
          aria-pressed={hasTrap(armed, { kind, address: chosen })}
          onClick={() => toggleTrap({ kind, address: chosen })}
        >
          {MARKS[kind]}
        </button>
      ))}
      <button onClick={() => void request('backToWrite', chosen).catch(complain('There is no going back to that'))}>
        Back to last write
      </button>
    </>
  );
  return (
    <PaneFrame bar={!lesson && bar}>
      <div className={`${rowClass} heading`} aria-hidden="true">
        {(lesson ? LESSON_COLUMNS : COLUMNS).map((title) => (
          <span key={title}>{title}</span>
        ))}
      </div>
      <div
        ref={list}
        className="memory scrolling"
        role="listbox"
        aria-label="Words of memory"
        aria-activedescendant={addresses.includes(chosen) ? `${id}${chosen}` : undefined}
        tabIndex={0}
        onKeyDown={moveByKey}
        onScroll={({ currentTarget }) => setFirst(Math.max(0, Math.floor(currentTarget.scrollTop / rowPixels) - 4))}
      >
        <div style={{ height: size * rowPixels, paddingTop: first * rowPixels }}>
          {addresses.map((address) => {
            const word = memory[address];
            const changed = baseline !== undefined && address < baseline.length && baseline[address] !== word;
            return (
              <div
                key={address}
                id={`${id}${address}`}
                className={rowClass}
                style={{ height: rowPixels }}
                role="option"
                aria-selected={address === chosen}
                aria-posinset={address + 1}
                aria-setsize={size}
                onClick={() => choose(address)}
              >
                {lesson ? (
                  <LessonWord {...{ address, word, lesson }} bank={cpu.bank} />
                ) : (
                  <>
                    <span className="marks">
                      {KINDS.filter((kind) => hasTrap(armed, { kind, address })).map((kind) => MARKS[kind])}
                      {address === cpu.pc && '▶'}
                    </span>
                    <span>{octal(address)}</span>
                    <span className="name">{nameOf(address)}</span>
                    {changed ? (
                      <mark title={`Was ${octal(baseline[address])}`}>{octal(word)}*</mark>
                    ) : (
                      <span>{octal(word)}</span>
                    )}
                    <span>{signed(word)}.</span>
                    <span>{asText(word)}</span>
                    <span>{word === 0 ? '' : disassemble(word, { address, bank: cpu.bank, nameOf })}</span>
                  </>
                )}
              </div>
            );
          })}
        </div>
      </div>
    </PaneFrame>
  );
}

export default inspected('everything', MemoryPane);
