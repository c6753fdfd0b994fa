// The class that is being marked. Marks are never stored: they are made again from the files.
import { create } from 'zustand';
import type { Marked } from '../../lessons/exercises/marks';
import type { Heap } from '../../lessons/exercises/submissions';
import type { Remark } from '../../lessons/lines';

interface Marking extends Heap {
  /** The exercise's id, and its text as it was when marking began. */
  exercise: { id: string; text: string } | undefined;
  rows: Marked[];
  doubts: Remark[];
  /** It stands for the marking that is under way. */
  underWay: symbol | undefined;
}

export const useMarking = create<Marking>(() => ({
  ...{ submissions: [], passedOver: [], exercise: undefined },
  ...{ rows: [], doubts: [], underWay: undefined },
}));
