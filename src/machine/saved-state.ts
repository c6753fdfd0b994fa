// A whole machine as plain data, even in the middle of an instruction.
import * as v from 'valibot';
import { InputError } from '../isa/input-error';
import { MODELS, configSchema } from './config';
import { consoleSchema } from './console/console';
import { powerSchema } from './console/power';
import { readInSchema } from './console/read-in';
import { switchesSchema } from './console/switches-schema';
import { cpuSchema } from './cpu/state';
import { mediaSchema } from './drives/drives';
import { ioSchema } from './io/io-processor';
import { Machine } from './machine';
import { coreSchema } from './memory/core';
import { schedulerSchema } from './scheduler';

const machineSchema = v.object({
  // An option that came after the machine was saved is not fitted.
  config: v.pipe(
    v.looseObject({}),
    v.transform((config) => ({ ...MODELS['15/10'], ...config })),
    configSchema,
  ),
  switches: switchesSchema,
  scheduler: schedulerSchema,
  cpu: cpuSchema,
  core: coreSchema,
  io: ioSchema,
  console: consoleSchema,
  readIn: readInSchema,
  power: powerSchema,
  devices: v.record(v.string(), v.looseObject({})),
  media: v.optional(mediaSchema, {}),
});
export type MachineState = v.InferOutput<typeof machineSchema>;

export function saveMachine(machine: Machine): MachineState {
  return {
    config: { ...machine.config },
    switches: { ...machine.switches },
    scheduler: machine.scheduler.save(),
    cpu: { ...machine.cpu },
    core: machine.core.save(),
    io: { ...machine.io.state },
    console: { ...machine.console.state },
    readIn: { ...machine.console.readIn.state },
    power: { ...machine.power.state },
    devices: Object.fromEntries(machine.allDevices.map((device) => [device.name, { ...device.save() }])),
    media: machine.drives.save(),
  };
}

export function restoreMachine(machine: Machine, state: MachineState): void {
  machine.configure(state.config);
  Object.assign(machine.switches, state.switches);
  Object.assign(machine.cpu, state.cpu);
  machine.core.restore(state.core);
  Object.assign(machine.io.state, state.io);
  Object.assign(machine.console.state, state.console);
  Object.assign(machine.console.readIn.state, state.readIn);
  Object.assign(machine.power.state, state.power);
  for (const device of machine.allDevices) device.restore(state.devices[device.name]);
  machine.drives.restore(state.media);
  machine.scheduler.restore(state.scheduler);
  machine.io.gatherRequests();
  machine.breakpoints.set(machine.breakpoints.traps);
}

export function machineFrom(state: MachineState): Machine {
  const machine = new Machine();
  restoreMachine(machine, state);
  return machine;
}

export function parseOrExplain<Output>(schema: v.GenericSchema<unknown, Output>, data: unknown, part: string): Output {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const path = [part, v.getDotPath(result.issues[0])].filter(Boolean).join('.');
  throw new InputError(`it is damaged: ${path} is missing or out of range`);
}

/** Checks data from outside, which must pass before any of it is restored. A device that it lacks starts as new. */
export function checkMachineState(machine: Machine, data: unknown): MachineState {
  const state = parseOrExplain(machineSchema, data, 'machine');
  const unused = new Machine().allDevices;
  const devices = machine.allDevices.map(
    ({ name, formerlyIn = name, schema }, n): [string, Record<string, unknown>] => [
      name,
      { ...parseOrExplain(schema, state.devices[name] ?? state.devices[formerlyIn] ?? unused[n].save(), name) },
    ],
  );
  return { ...state, devices: Object.fromEntries(devices) };
}
