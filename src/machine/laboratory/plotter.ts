// The XY15 and a CalComp 565 or 563. Its codes are unconfirmed.
// The pen and the drum have a motor each, so a command to one while the other moves makes a diagonal step.
import { strToU8 } from 'fflate';
import * as v from 'valibot';
import { subdeviceOf } from '../../isa/opcodes';
import { SECOND } from '../../isa/timing';
import { DRUM_TRAVEL, INCH, PEN_TRAVEL, drawingSvg, mark } from '../../media/laboratory/drawing';
import { Device, NO_REQUEST } from '../io/device';
import { requireFitted, type DeviceModel } from '../io/model';
import { flagChoices, flagOption } from '../io/options';
import { choiceVariant } from '../io/variants';
import type { Machine } from '../machine';
import { between, flag, words } from '../schema';
import { Ledger } from './ledger';

const API_CHANNEL = 0o65;
const STEP_TIMES = { 565: Math.round(SECOND / 300), 563: SECOND / 200 };
const PEN_TIME = SECOND / 10;
/** The pen runs dry here, after 28 minutes or more on the paper. */
const MAX_MARKS = 500_000;

const place = (least: number, most: number) =>
  v.pipe(v.number(), v.multipleOf(0.5), v.minValue(least), v.maxValue(most));
const schema = v.object({
  x: place(0, PEN_TRAVEL[563]),
  y: place(-DRUM_TRAVEL, DRUM_TRAVEL),
  down: flag,
  /** The step in progress. */
  dx: between(-1, 1),
  dy: between(-1, 1),
  flag,
  marks: v.optional(words),
});
type State = v.InferOutput<typeof schema>;

/** By the low six bits of the instruction, a pulse at a time. */
const MOTIONS: Partial<Record<number, Partial<State>>> = {
  0o04: { down: false },
  0o21: { dx: 1 },
  0o22: { dy: 1 },
  0o24: { dy: -1 },
  0o41: { dx: -1 },
  0o42: { dy: 1 },
  0o44: { down: true },
};
const PLCF = 0o02;

const within = (low: number, high: number, value: number): number => Math.max(low, Math.min(high, value));

class Plotter extends Device<State> {
  readonly name = 'plotter';
  readonly codes = [0o24];
  readonly schema = schema;
  override readonly leavesOutput = true;
  readonly state: State = { x: 0, y: 0, down: false, dx: 0, dy: 0, flag: false };
  readonly marks = new Ledger();
  private readonly timer = this.host.scheduler.timer('plotter', () => this.arrive());

  get installed(): boolean {
    return this.host.config.plotter;
  }

  /** PLSF */
  skips(instruction: number): boolean {
    return subdeviceOf(instruction) === 0 && this.state.flag;
  }

  pulse(pulse: number, instruction: number): number | undefined {
    const { state, timer } = this;
    const command = (instruction & 0o60) | pulse;
    const motion = MOTIONS[command];
    if (command === PLCF) state.flag = false;
    if (!motion) return command === PLCF ? 0 : undefined;
    const lands = motion.down && !state.down;
    Object.assign(state, motion);
    if (lands) this.touch(false);
    if (motion.down !== undefined) timer.start(PEN_TIME);
    else if (!timer.running) timer.start(STEP_TIMES[this.host.config.calcomp]);
    return 0;
  }

  override actsOnIop1(instruction: number): boolean {
    return subdeviceOf(instruction) !== 0;
  }

  request(): number {
    return this.state.flag ? API_CHANNEL : NO_REQUEST;
  }

  clearFlags(): void {
    Object.assign(this.state, { flag: false, dx: 0, dy: 0 });
    this.timer.cancel();
  }

  get travel(): number {
    return PEN_TRAVEL[this.host.config.calcomp];
  }

  /** The drawing stays, but the pen must come within a narrower roll. */
  override reconfigured(): void {
    if (this.state.x <= this.travel) return;
    this.state.x = this.travel;
    if (this.state.down) this.touch(false);
  }

  /** Fresh paper, with the pen raised at its lower left corner. */
  changePaper(): void {
    Object.assign(this.state, { x: 0, y: 0, down: false });
    this.marks.replace();
  }

  override save(): State {
    return { ...this.state, marks: this.marks.contents };
  }

  override restore({ marks, ...registers }: State): void {
    super.restore(registers);
    this.marks.replace(marks);
  }

  override report() {
    const { x, y, down } = this.state;
    return {
      marks: this.marks.growing,
      pen: { x, y, down },
      travel: this.travel,
      isDry: this.marks.length >= MAX_MARKS,
    };
  }

  private arrive(): void {
    const { state } = this;
    const step = this.host.config.plotterStep * INCH;
    const x = within(0, this.travel, state.x + state.dx * step);
    const y = within(-DRUM_TRAVEL, DRUM_TRAVEL, state.y + state.dy * step);
    const moved = x !== state.x || y !== state.y;
    Object.assign(state, { x, y, dx: 0, dy: 0, flag: true });
    this.deeds++;
    if (moved && state.down) this.touch(true);
  }

  private touch(joined: boolean): void {
    if (this.marks.length < MAX_MARKS) this.marks.add(mark(this.state.x, this.state.y, joined));
  }
}

const options = {
  plotter: flagOption({ word: 'plotter', systems: { script: true } }),
  calcomp: choiceVariant('plotter', {
    label: 'CalComp',
    choices: [
      [565, '565: 12-inch, 300 steps a second'],
      [563, '563: 31-inch, 200 steps a second'],
    ],
    note: 'The half-inch margins are ours.',
  }),
  plotterStep: choiceVariant('plotter-step', {
    label: 'Step',
    choices: [
      [0.01, '0.01 inch'],
      [0.005, '0.005 inch'],
    ],
  }),
};
const fitted = ({ devices }: Machine): Plotter => requireFitted(devices.plotter, 'plotter');

export const PLOTTER: DeviceModel<{ plotter: Plotter }, typeof options> = {
  title: 'Plotter',
  build: (host) => ({ plotter: new Plotter(host) }),
  options,
  fittedBy: ['plotter'],
  menus: [
    {
      label: 'Plotter',
      section: 'Laboratory',
      choices: flagChoices('plotter', 'XY15'),
      note: "The plotter's codes are unconfirmed.",
    },
  ],
  units: {
    plotter: {
      save: (machine) => strToU8(drawingSvg(fitted(machine).marks.contents, fitted(machine).travel)),
      erase: (machine) => fitted(machine).changePaper(),
    },
  },
};
