// A lesson after parsing. docs/lessons.md describes the file.
import type { ScriptLine } from '../script/command';
import type { Condition } from './conditions';

export interface ListedWord {
  address: number;
  value: number;
  source: string;
}

export interface Step {
  title: string;
  isChallenge: boolean;
  paragraphs: string[];
  /** The names of the controls to point at. */
  points: string[];
  /** MACRO-15, which commands know as the file `program`. */
  program: { source: string; words: ListedWord[] } | undefined;
  /** Done when the step begins. */
  preparation: ScriptLine[];
  checks: Condition[];
  mistakes: { when: Condition[]; message: string }[];
  showMe: ScriptLine[];
}

export interface Lesson {
  title: string;
  about: string;
  /** It works on the machine as the user has it, with software that they bring. */
  keepsMachine: boolean;
  steps: Step[];
}
