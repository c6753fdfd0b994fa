// Every instruction, to search and to try.
import { useId, useState, type KeyboardEvent } from 'react';
import { create } from 'zustand';
import { exampleOf } from '../../../isa/examples';
import type { Instruction } from '../../../isa/instructions';
import { KIND_NAMES, findInstructions, timeText } from '../../../isa/reference';
import { octal } from '../../../isa/word';
import { withNeeds } from '../../../machine/config';
import { BitFields } from '../../common/BitFields';
import { explained } from '../../common/explained';
import { request } from '../../state/connection';
import { useMachine } from '../../state/machine-store';
import { complain, inform } from '../../state/notices';
import { operate } from '../../state/operator';
import { addSource } from '../../state/sources';
import { openPanel } from '../../state/view-store';
import { load } from '../loading';
import { PaneFrame } from './PaneFrame';
import './reference-pane.css';

const useQuery = create(() => ({ query: '' }));

async function runExample(instruction: Instruction): Promise<void> {
  const { text, needs } = exampleOf(instruction);
  const { config } = useMachine.getState();
  addSource(`${instruction.mnemonic.toLowerCase()}-example.mac`, text);
  openPanel('workbench');
  const fitted = withNeeds(config, needs ? [needs] : []);
  if (fitted !== config) {
    await operate({ kind: 'configure', config: fitted });
    inform('The option that this example needs has been fitted.');
  }
  await load();
  await request('go', null);
}

function Details({ instruction }: { instruction: Instruction }) {
  const { mnemonic, code, kind, sentence } = instruction;
  return (
    <section className="details scrolling" aria-label={`About ${mnemonic}`} tabIndex={0}>
      <p>
        <b className="name">{mnemonic}</b> <code>{octal(code)}</code> {sentence}
      </p>
      <BitFields word={code} bank={false} />
      <small>
        {KIND_NAMES[kind]}. {timeText(instruction)}
      </small>
      <pre>{exampleOf(instruction).text}</pre>
    </section>
  );
}

const keepInView = (row: HTMLElement | null): void => {
  const list = row?.parentElement;
  if (!row || !list) return;
  const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(row.offsetTop, Math.max(lowest, list.scrollTop));
};

export default function ReferencePane() {
  const { query } = useQuery();
  const [picked, pick] = useState<Instruction>();
  const id = useId();
  const found = findInstructions(query);
  const chosen = picked && found.includes(picked) ? picked : found.at(0);

  function moveByKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
    if (step === undefined || !chosen) return;
    event.preventDefault();
    pick(found[Math.max(0, Math.min(found.length - 1, found.indexOf(chosen) + step))]);
  }

  const bar = (
    <>
      <input
        type="search"
        className="spacer"
        aria-label="Search the instructions"
        placeholder="Name, octal code or words"
        value={query}
        onKeyDown={moveByKey}
        onChange={({ target }) => {
          useQuery.setState({ query: target.value });
          pick(undefined);
        }}
      />
      <button
        disabled={!chosen}
        onClick={() => chosen && void runExample(chosen).catch(complain('The example cannot be run'))}
        {...explained('Run the example', 'Opens it as a new source, beside yours, and runs it.')}
      >
        Run the example
      </button>
    </>
  );
  return (
    <PaneFrame bar={bar}>
      {chosen ? (
        <div className="reference">
          <div
            className="scrolling"
            role="listbox"
            aria-label="Instructions"
            aria-activedescendant={id + chosen.mnemonic}
            tabIndex={0}
            onKeyDown={moveByKey}
          >
            {found.map((one) => (
              <div
                key={one.mnemonic}
                id={id + one.mnemonic}
                ref={one === chosen ? keepInView : undefined}
                role="option"
                aria-selected={one === chosen}
                onClick={() => pick(one)}
              >
                <code>{one.mnemonic}</code> <span>{one.sentence}</span>
              </div>
            ))}
          </div>
          <Details key={chosen.mnemonic} instruction={chosen} />
        </div>
      ) : (
        <p className="empty" role="status">
          No instruction matches that.
        </p>
      )}
    </PaneFrame>
  );
}
