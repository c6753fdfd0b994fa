// Names mean something only while memory holds the program that they came from.
import { create } from 'zustand';
import type { NameOf } from '../../debugger/narrate-instruction';
import { useInspection } from '../state/inspection-store';
import { useAssembled, type Assembled } from './assembly';

/** A program may change a few of its own instructions. */
const LEAST_SHARE_IN_PLACE = 0.8;
const noName: NameOf = () => undefined;

/** The source as it was when it was last loaded. */
export const useLoaded = create<{ loaded: Assembled | undefined }>(() => ({ loaded: undefined }));

export function isInMemory({ assembly }: Assembled, memory: Int32Array | undefined): boolean {
  const code = assembly.words.filter(({ isCode }) => isCode);
  const inPlace = code.filter(({ address, value }) => memory?.[address] === value);
  return inPlace.length >= LEAST_SHARE_IN_PLACE * code.length;
}

export function useNameOf(): NameOf {
  const [loaded, edited] = [useLoaded((state) => state.loaded), useAssembled()];
  return useInspection(
    ({ inspection }) => [loaded, edited].find((one) => one && isInMemory(one, inspection?.memory))?.nameOf ?? noName,
  );
}
