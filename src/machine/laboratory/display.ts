// The VP15 plots points on a storage tube, or on a scope that the program must refresh and a light pen can see.
// Device 05 takes X and 06 takes Y: pulse 2 clears, and pulse 4 loads. Adding 40 shows the point, and 60 stores it.
// docs/laboratory.md says which codes are DEC's.
import * as v from 'valibot';
import { InputError } from '../../isa/input-error';
import { deviceOf, subdeviceOf } from '../../isa/opcodes';
import { MICROSECOND, MILLISECOND } from '../../isa/timing';
import { octal } from '../../isa/word';
import {
  AFTERGLOW_MS,
  BRIGHTEST,
  SCREEN_SIZE,
  VR12_ASPECT,
  screenPng,
  spot,
  spotPlace,
  stillGlowing,
} from '../../media/laboratory/screen';
import { Device, NO_REQUEST } from '../io/device';
import { requireFitted, type DeviceModel, type Words } from '../io/model';
import { flagOption } from '../io/options';
import { Renewed } from '../io/report';
import { choiceVariant } from '../io/variants';
import type { Machine } from '../machine';
import { count, flag, upTo, words } from '../schema';
import { Ledger } from './ledger';

const [X_CODE, Y_CODE, CONTROL_CODE] = [0o05, 0o06, 0o07];
const [SHOW, STORE] = [2, 3];
const API_CHANNEL = 0o54;
const PEN_STATUS_BIT = 0o10000;
const PEN_RADIUS = 20;
const STORE_TIME = 80 * MICROSECOND;
const NON_STORE_TIME = 20 * MICROSECOND;
const ERASE_TIME = 500 * MILLISECOND;
const FLASHES_KEPT = 8192;

const place = upTo(SCREEN_SIZE - 1);
const penSchema = v.nullable(v.object({ x: place, y: place }));

const schema = v.object({
  x: place,
  y: place,
  brightness: upTo(BRIGHTEST),
  done: flag,
  pen: penSchema,
  penSaw: flag,
  lastFlashMs: count,
  stored: v.optional(words),
  flashes: v.optional(words),
});
type State = v.InferOutput<typeof schema>;

class Display extends Device<State> {
  readonly name = 'display';
  readonly codes = [X_CODE, Y_CODE, CONTROL_CODE];
  readonly schema = schema;
  override readonly leavesOutput = true;
  readonly state: State = { x: 0, y: 0, brightness: BRIGHTEST, done: false, pen: null, penSaw: false, lastFlashMs: 0 };
  /** Each place once, so it can never outgrow the screen. */
  readonly stored = new Ledger();
  readonly flashes = new Ledger(FLASHES_KEPT);
  private storedPlaces: Uint8Array | undefined;
  private readonly timer = this.host.scheduler.timer('display', () => (this.state.done = true));
  private readonly afterglow = this.host.scheduler.timer('afterglow', () => this.fade());

  get installed(): boolean {
    return this.host.config.storageTube || this.host.config.scope;
  }

  get isVr12(): boolean {
    return this.host.config.scope && this.host.config.scopeModel === 'vp15c';
  }

  /** The spots that were not stored, each with its age. */
  get glowing(): Int32Array {
    return stillGlowing(this.flashes.contents, this.sinceLastFlashMs);
  }

  get sinceLastFlashMs(): number {
    return Math.max(0, this.nowMs - this.state.lastFlashMs);
  }

  /** DSF and SDDF. The scope is always ready. */
  skips(instruction: number): boolean {
    if (deviceOf(instruction) !== X_CODE) return false;
    const subdevice = subdeviceOf(instruction);
    return subdevice === 0 ? this.state.penSaw : subdevice === 1 && (this.state.done || this.host.config.scope);
  }

  pulse(pulse: number, instruction: number, ac: number): number | undefined {
    if (pulse === 1) return undefined;
    const subdevice = subdeviceOf(instruction);
    if (deviceOf(instruction) === CONTROL_CODE) return this.control(pulse, subdevice, ac);
    this.state[deviceOf(instruction) === X_CODE ? 'x' : 'y'] = pulse === 2 ? 0 : ac & (SCREEN_SIZE - 1);
    if (pulse === 4 && subdevice >= SHOW) this.intensify(subdevice === STORE);
    return 0;
  }

  request(): number {
    return this.state.done || this.state.penSaw ? API_CHANNEL : NO_REQUEST;
  }

  override status(): number {
    return this.state.penSaw ? PEN_STATUS_BIT : 0;
  }

  clearFlags(): void {
    Object.assign(this.state, { done: false, penSaw: false, brightness: BRIGHTEST });
    this.timer.cancel();
  }

  override reconfigured(): void {
    if (this.isVr12) this.state.pen = null;
  }

  erase(): void {
    this.stored.replace();
    this.storedPlaces = undefined;
  }

  override save(): State {
    return { ...this.state, stored: this.stored.contents, flashes: this.flashes.contents };
  }

  override restore({ stored, flashes, ...registers }: State): void {
    super.restore(registers);
    this.stored.replace(stored);
    this.flashes.replace(flashes);
    this.storedPlaces = undefined;
  }

  override report() {
    const { edition, length } = this.flashes;
    const signs = length > 0 ? [edition, length, this.sinceLastFlashMs] : [];
    return { stored: this.stored.growing, glowing: new Renewed(signs, () => this.glowing) };
  }

  private get nowMs(): number {
    return Math.floor(this.host.scheduler.elapsed / MILLISECOND);
  }

  /** DCF, CDDF, DLB and EST */
  private control(pulse: number, subdevice: number, ac: number): number | undefined {
    const { state } = this;
    if (subdevice > 1) return undefined;
    if (pulse === 2) {
      state[subdevice === 0 ? 'penSaw' : 'done'] = false;
    } else if (this.host.config.scope) {
      if (subdevice === 1) return undefined;
      state.brightness = ac & BRIGHTEST;
    } else {
      if (subdevice === 0) return undefined;
      this.erase();
      this.timer.start(ERASE_TIME);
    }
    return 0;
  }

  private intensify(storing: boolean): void {
    const { x, y, pen, brightness } = this.state;
    this.deeds++;
    if (this.host.config.scope) {
      this.flash(brightness);
      if (pen && (pen.x - x) ** 2 + (pen.y - y) ** 2 <= PEN_RADIUS ** 2) this.state.penSaw = true;
      return;
    }
    if (storing) this.store(spot(x, y));
    else this.flash(BRIGHTEST);
    if (!this.timer.running) this.timer.start(storing ? STORE_TIME : NON_STORE_TIME);
  }

  private store(word: number): void {
    if (!this.storedPlaces) {
      this.storedPlaces = new Uint8Array(SCREEN_SIZE * SCREEN_SIZE);
      for (const earlier of this.stored.contents) this.storedPlaces[spotPlace(earlier)] = 1;
    }
    if (this.storedPlaces[spotPlace(word)]) return;
    this.storedPlaces[spotPlace(word)] = 1;
    this.stored.add(word);
  }

  private flash(brightness: number): void {
    this.flashes.add(spot(this.state.x, this.state.y, brightness, this.sinceLastFlashMs));
    this.state.lastFlashMs = this.nowMs;
    if (!this.afterglow.running) this.fade();
  }

  /** The timer keeps time passing on a halted machine until the screen is dark. */
  private fade(): void {
    const leftMs = AFTERGLOW_MS - this.sinceLastFlashMs;
    if (leftMs > 0) this.afterglow.start(leftMs * MILLISECOND);
    else this.flashes.replace();
  }
}

/** The VP15 drives one or the other. */
const options = {
  storageTube: flagOption({ word: 'storage-tube', replaces: 'scope', systems: { script: true } }),
  scope: flagOption({ word: 'scope', replaces: 'storageTube' }),
  scopeModel: choiceVariant('scope', {
    label: 'Scope',
    choices: [
      ['vp15bl', 'VP15BL: with a light pen'],
      ['vp15c', 'VP15C: 9 by 7 inches, no pen'],
    ],
    onlyWith: { scope: true },
    note: "The VP15C is given the other's codes and four brightnesses, and its long side across. That is ours.",
  }),
};
const fitted = ({ devices }: Machine): Display => requireFitted(devices.display, 'display');

type PenInput = { kind: 'light-pen'; at: State['pen'] };

function penInput(words: Words): PenInput {
  if (words.upcoming === 'off' && !words.onOff()) return { kind: 'light-pen', at: null };
  const place = (): number => words.number(SCREEN_SIZE - 1, 'a place on the screen');
  return { kind: 'light-pen', at: { x: place(), y: place() } };
}

export const DISPLAY: DeviceModel<{ display: Display }, typeof options, PenInput> = {
  title: 'Display',
  build: (host) => ({ display: new Display(host) }),
  options,
  fittedBy: ['storageTube', 'scope'],
  menus: [
    {
      label: 'Display',
      section: 'Laboratory',
      choices: [
        { value: 'none', text: 'None', sets: { storageTube: false, scope: false } },
        { value: 'tube', text: 'Storage tube', sets: { storageTube: true, scope: false } },
        { value: 'scope', text: 'Scope and light pen', sets: { storageTube: false, scope: true } },
      ],
      note: "The storage tube's codes are those of DEC's software; the light pen's are unconfirmed.",
    },
  ],
  units: {
    scope: {
      save(machine) {
        const { stored, glowing, isVr12 } = fitted(machine);
        return screenPng(
          [...(machine.config.storageTube ? stored.contents : []), ...glowing],
          isVr12 ? VR12_ASPECT : 1,
        );
      },
      erase: (machine) => fitted(machine).erase(),
    },
  },
  inputs: {
    'light-pen': {
      apply({ config, devices }, { at }) {
        if (at && !config.scope) throw new InputError('this machine has no refreshed scope, and so no light pen');
        if (at && devices.display.isVr12) throw new InputError('the VP15C has no light pen');
        devices.display.state.pen = at;
      },
      lines: ({ at }) => [at ? `pen ${octal(at.x, 1)} ${octal(at.y, 1)}` : 'pen off'],
    },
  },
  commands: { pen: ['pen X Y, or pen off', penInput] },
};
