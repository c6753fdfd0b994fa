// Keeps the worker's debugger told of the workbench: its source, its breakpoints, and whether it is open.
import { useEffect } from 'react';
import { create } from 'zustand';
import type { Bench } from '../../debugger/debugger';
import type { StepUnit } from '../../debugger/units';
import { request } from '../state/connection';
import { useInspection } from '../state/inspection-store';
import { useSources } from '../state/sources';
import { useAssembled } from './assembly';
import { useResident } from './resident';

export const useBenchOptions = create(() => ({ counting: true, stopAtWarnings: false }));

export const useStepUnit = create<{ unit: StepUnit }>(() => ({ unit: 'instruction' }));

let partsShown = 0;

function breakpoints(): Bench['breakpoints'] {
  const { sources } = useSources.getState();
  const edited = useAssembled.getState();
  const { resident } = useResident.getState();
  const linesOf = (id: string): number[] => sources.find((source) => source.id === id)?.breakpoints ?? [];
  const next = {
    source: edited.source,
    addresses: linesOf(edited.source.id).flatMap((line) => edited.wordOf.get(line)?.address ?? []),
  };
  if (!resident) return [next];
  const { source } = resident.loaded;
  return [next, { source, addresses: linesOf(source.id).flatMap((line) => resident.addressOf.get(line) ?? []) }];
}

/** A request that follows this one finds the debugger up to date. */
export function tellDebugger(): void {
  const { counting, stopAtWarnings } = useBenchOptions.getState();
  const open = partsShown > 0;
  const bench = {
    counting: open && counting,
    stopAtWarnings,
    candidate: open ? useAssembled.getState().program : undefined,
    breakpoints: breakpoints(),
  };
  useInspection.setState({ bench });
  // A worker that is being restarted is told again.
  request('setBench', bench).catch(() => undefined);
}

// One edit changes several stores, and nothing is told until all have followed it.
let due = false;
function tellSoon(): void {
  if (due) return;
  due = true;
  queueMicrotask(() => {
    due = false;
    tellDebugger();
  });
}
for (const store of [useSources, useResident, useBenchOptions]) store.subscribe(tellSoon);

/** The workbench is open for as long as the component is there. */
export function useOpenBench(): void {
  useEffect(() => {
    partsShown++;
    tellSoon();
    return () => {
      partsShown--;
      tellSoon();
    };
  }, []);
}
