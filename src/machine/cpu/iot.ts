// The EXEC state of an IOT. Its time states are the manual's three event times, each with one I/O pulse.
import { IOT_CLEAR_AC } from '../../isa/opcodes';
import { IOT_SKIP_STATES, IOT_TRANSFER_STATES } from '../../isa/timing';
import { AC_TO_C, IOP1, IOP2, IOP4, IO_BUS_TO_A, LOAD_AC, drive, skip, transfer } from './datapath';
import type { Processor } from './processor';
import { processorIot } from './processor-iots';
import { endInstruction } from './sequence';

const PULSE_STROBES = [IOP1, IOP2, IOP4];

export function iotTimeState(p: Processor, time: number): number {
  const { cpu, io } = p;
  const word = cpu.instruction;
  const pulse = 1 << (time - 1);
  if (time === 1 && word & IOT_CLEAR_AC) transfer(p, 0, LOAD_AC);

  if (word & pulse) {
    cpu.strobes |= PULSE_STROBES[time - 1];
    io.state.bus = drive(p, AC_TO_C);
    const isLastPulse = (word & 7) < 2 * pulse;
    if (isLastPulse) processorIot(word, p.config)?.(cpu, p);
    if (pulse === 1 && io.skips(word)) skip(cpu);
    io.pulse(pulse, word, cpu.ac);
    if (io.state.bus & ~cpu.ac) transfer(p, AC_TO_C | IO_BUS_TO_A, LOAD_AC);
  }

  if (time === 3) endInstruction(cpu);
  return (word & 6 ? IOT_TRANSFER_STATES : IOT_SKIP_STATES)[time - 1];
}
