// What a monitor does all the time, for the fast path: CAL, and the IOTs that change no device. None is for user mode.
import { IOT_CLEAR_AC } from '../../isa/opcodes';
import { IOT_SKIP_STATES, IOT_TRANSFER_STATES } from '../../isa/timing';
import { WORD } from '../../isa/word';
import { CAL_ADDRESS, stateWord } from '../cpu/addressing';
import { raiseForCal } from '../cpu/interrupts';
import type { Processor } from '../cpu/processor';
import { processorIot } from '../cpu/processor-iots';
import { runningCells } from '../memory/core';
import { AC, CYCLE, GRACE, LINK, OA, PC, WRITE_CYCLE, frame } from './frame';

const IOF = 0o700002;
const ION = 0o700042;
const IORS = 0o700314;
const IOT_SKIP = IOT_SKIP_STATES.reduce((sum, time) => sum + time);
const IOT_TRANSFER = IOT_TRANSFER_STATES.reduce((sum, time) => sum + time);

/** It changes no device, and lets no interrupt in. Most in a monitor's chain of skips only ask. */
export const isQuiet = ({ io, config }: Processor, word: number): boolean =>
  word === IOF || word === IORS || (word === ION ? !io.piRequest : io.onlyAsks(word) && !processorIot(word, config));

/** Each of these gives what is left of the allowance, which is all of it if the instruction was not taken. */
export function runIot(p: Processor, word: number, left: number): number {
  const { cpu, io } = p;
  const time = word & 6 ? IOT_TRANSFER : IOT_SKIP;
  if (cpu.user || time > left + frame[GRACE] || !isQuiet(p, word)) return left;
  if (word & IOT_CLEAR_AC) frame[AC] = word === IORS ? io.status() : 0;
  if (word === IOF || word === ION) processorIot(word, p.config)?.(cpu, p);
  frame[PC] += io.ask(word, frame[AC]) ? 2 : 1;
  return (left - frame[CYCLE] - time) | 0;
}

export function runCal(p: Processor, left: number): number {
  const { cpu } = p;
  if (cpu.user || (runningCells[CAL_ADDRESS] | runningCells[CAL_ADDRESS + 1]) > WORD) return left;
  raiseForCal(p);
  runningCells[CAL_ADDRESS] = stateWord(frame[LINK], cpu.bank, false, frame[PC] + 1);
  frame[OA] = CAL_ADDRESS;
  frame[PC] = CAL_ADDRESS + 1;
  return (left - frame[CYCLE] - frame[WRITE_CYCLE]) | 0;
}
