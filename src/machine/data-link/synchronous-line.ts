// The DP09A: characters of eight bits, one bit after another, both ways at once. Its codes and rates are ours.
// Each side has a buffer behind its shift register, which gives a program one character's time to load or read it.
import * as v from 'valibot';
import { subdeviceOf } from '../../isa/opcodes';
import { SECOND } from '../../isa/timing';
import { NO_REQUEST } from '../io/device';
import { nextSeed, seed } from '../noise';
import type { Timer } from '../scheduler';
import { count, flag, upTo } from '../schema';
import { CableEnd, lanesSchema } from './cable';
import { BITS, BITS_PER_SECOND, CHARACTER, MOST_NOISE, NOISE_SCALE, SHOWN_CHARACTERS } from './line-settings';

const API_CHANNEL = 0o62;
const [RECEIVER, SENDER, OVERRUN, CARRIER] = [0, 1, 2, 3];

const character = upTo(CHARACTER);
/** A character as it was received, and the bits of it that noise had flipped. */
const heard = v.object({ code: character, flipped: character });
const settings = v.object({ rate: v.picklist(BITS_PER_SECOND), noise: upTo(MOST_NOISE) });
export type LineSettings = v.InferOutput<typeof settings>;

const schema = v.object({
  settings,
  /** How often they have been changed at this end. */
  adjustments: count,
  seed,
  outBuffer: v.nullable(character),
  outShift: v.nullable(character),
  sendFlag: flag,
  listening: flag,
  inShift: v.nullable(heard),
  /** The buffer holds the last. */
  heard: v.pipe(v.array(heard), v.maxLength(SHOWN_CHARACTERS)),
  receiveFlag: flag,
  overrun: flag,
  /** The processor halted with the buffer unread, so the next character waits on the cable. */
  held: flag,
  spoilt: count,
  lanes: lanesSchema,
});
type State = v.InferOutput<typeof schema>;

const RECEIVER_OFF = { listening: false, inShift: null, receiveFlag: false, overrun: false, held: false };
const SENDER_IDLE = { outBuffer: null, outShift: null, sendFlag: false };

export class SynchronousLine extends CableEnd<State> {
  readonly name = 'line';
  readonly codes = [0o25];
  readonly schema = schema;
  readonly state: State = {
    ...RECEIVER_OFF,
    ...SENDER_IDLE,
    settings: { rate: BITS_PER_SECOND[0], noise: 0 },
    adjustments: 0,
    seed: 0o12345670123,
    heard: [],
    spoilt: 0,
  };
  protected readonly window = 64;
  private readonly sender = this.host.scheduler.timer('line sender', () => this.shiftOut());
  private readonly receiver = this.host.scheduler.timer('line receiver', () => this.shiftIn());

  get installed(): boolean {
    return this.host.config.syncLine;
  }

  /** LNSR, LNST, LNSO and LNSC */
  skips(instruction: number): boolean {
    const { receiveFlag, sendFlag, overrun } = this.state;
    const subdevice = subdeviceOf(instruction);
    if (subdevice === RECEIVER) return receiveFlag;
    return subdevice === SENDER ? sendFlag : subdevice === OVERRUN ? overrun : this.isConnected;
  }

  /** LNRD */
  override reads(instruction: number): number {
    return subdeviceOf(instruction) === RECEIVER ? (this.state.heard.at(-1)?.code ?? 0) : 0;
  }

  /** LNRD and LNON; LNCT and LNLD; LNCO; LNOF */
  pulse(pulse: number, instruction: number, ac: number): number | undefined {
    const { state } = this;
    const subdevice = subdeviceOf(instruction);
    if (pulse === 2 && subdevice === RECEIVER) state.receiveFlag = state.held = false;
    else if (pulse === 4 && subdevice === RECEIVER) state.listening = true;
    else if (pulse === 2 && subdevice === SENDER) state.sendFlag = false;
    else if (pulse === 4 && subdevice === SENDER) state.outBuffer = ac & CHARACTER;
    else if (pulse === 2 && subdevice === OVERRUN) state.overrun = false;
    else if (pulse === 4 && subdevice === CARRIER) this.stopListening();
    else return undefined;
    this.wake();
    return 0;
  }

  request(): number {
    return this.state.receiveFlag || this.state.sendFlag ? API_CHANNEL : NO_REQUEST;
  }

  clearFlags(): void {
    this.stopListening();
    Object.assign(this.state, SENDER_IDLE);
    this.sender.cancel();
  }

  adjust(change: Partial<LineSettings>): void {
    this.state.settings = { ...this.state.settings, ...change };
  }

  override replug(): void {
    this.state.inShift = null;
    this.receiver.cancel();
    super.replug();
  }

  override report() {
    const { settings, outShift, inShift, heard, spoilt } = this.state;
    const sent = [...this.outgoing.latest(SHOWN_CHARACTERS), ...(outShift === null ? [] : [outShift])];
    return {
      settings,
      sent: {
        count: this.outgoing.total,
        characters: sent.map((code) => ({ code, flipped: 0 })),
        bitsToCome: outShift === null ? 0 : this.bitsLeft(this.sender),
      },
      received: {
        count: this.incoming.taken,
        characters: inShift ? [...heard, inShift] : heard,
        bitsToCome: inShift ? this.bitsLeft(this.receiver) : 0,
      },
      spoilt,
    };
  }

  protected wake(): void {
    const { state, sender, receiver } = this;
    if (!sender.running && state.outBuffer !== null && this.hasRoom) this.clock(sender, 1);
    if (receiver.running || !state.listening || state.held || this.incoming.waiting === 0) return;
    const flipped = this.noise();
    state.inShift = { code: (this.incoming.next & CHARACTER) ^ flipped, flipped };
    this.clock(receiver, BITS);
  }

  private get bitTime(): number {
    return SECOND / this.state.settings.rate;
  }

  private clock(timer: Timer, bits: number): void {
    timer.start(Math.max(1, Math.round(bits * this.bitTime) - this.host.scheduler.lateness));
  }

  private bitsLeft({ remaining }: Timer): number {
    return Math.max(0, Math.min(BITS - 1, Math.floor(remaining / this.bitTime)));
  }

  private noise(): number {
    const { state } = this;
    let flipped = 0;
    for (let bit = 0; bit < BITS && state.settings.noise > 0; bit++) {
      state.seed = nextSeed(state.seed);
      if (state.seed / 2 ** 32 < state.settings.noise / NOISE_SCALE) flipped |= 1 << bit;
    }
    return flipped;
  }

  private stopListening(): void {
    Object.assign(this.state, RECEIVER_OFF);
    this.receiver.cancel();
  }

  private shiftOut(): void {
    const { state } = this;
    if (state.outShift !== null) this.put(state.outShift);
    state.outShift = null;
    if (state.outBuffer !== null && this.hasRoom) {
      Object.assign(state, { outShift: state.outBuffer, outBuffer: null, sendFlag: true });
      this.clock(this.sender, BITS);
    }
    this.wake();
  }

  private shiftIn(): void {
    const { state } = this;
    const { inShift } = state;
    state.inShift = null;
    state.held = state.receiveFlag && !this.host.console.running;
    if (!inShift || state.held || this.incoming.waiting === 0) return;
    this.take();
    state.overrun ||= state.receiveFlag;
    state.receiveFlag = true;
    state.heard = [...state.heard, inShift].slice(-SHOWN_CHARACTERS);
    if (inShift.flipped) state.spoilt++;
    this.wake();
  }
}
