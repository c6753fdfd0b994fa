// The DB99: words between two machines' accumulators, or blocks between their memories. Its codes are ours.
// A sender's flag rises only when the far end has taken everything, so no word can be lost.
import * as v from 'valibot';
import { deviceOf, subdeviceOf } from '../../isa/opcodes';
import { MICROSECOND, SECOND } from '../../isa/timing';
import { NO_REQUEST } from '../io/device';
import type { Timer } from '../scheduler';
import { flag, word } from '../schema';
import { CableEnd, lanesSchema } from './cable';

const [RECEIVER_CODE, SENDER_CODE] = [0o22, 0o23];
const API_CHANNEL = 0o60;
/** Word counts. Each current address comes next. */
const [OUT_CELLS, IN_CELLS] = [0o22, 0o26];
/** The manual's greatest rates for multi-cycle transfers. */
const OUT_TIME = Math.round(SECOND / 181_000);
const IN_TIME = SECOND / 250_000;
const FLAG_TIME = MICROSECOND;
/** The receiver's subdevices, then the sender's. */
const [A_WORD, A_BLOCK, IPEI, IPDI] = [0, 1, 2, 3];

const schema = v.object({
  /** `handed` lasts until the far end has taken the last word. */
  sending: v.picklist(['nothing', 'word', 'block', 'handed']),
  outBuffer: word,
  sentFlag: flag,
  takingBlock: flag,
  wordFlag: flag,
  blockFlag: flag,
  interrupts: flag,
  lanes: lanesSchema,
});
type State = v.InferOutput<typeof schema>;

const CLEARED = {
  sending: 'nothing',
  sentFlag: false,
  takingBlock: false,
  wordFlag: false,
  blockFlag: false,
  interrupts: false,
} as const;

export class InterprocessorBuffer extends CableEnd<State> {
  readonly name = 'buffer';
  readonly codes = [RECEIVER_CODE, SENDER_CODE];
  readonly schema = schema;
  readonly state: State = { ...CLEARED, outBuffer: 0 };
  protected readonly window = 4096;
  private readonly sender = this.host.scheduler.timer('buffer sender', () => this.send());
  private readonly receiver = this.host.scheduler.timer('buffer receiver', () => this.receive());

  get installed(): boolean {
    return this.host.config.interprocessor;
  }

  /** IPST; IPSR, IPSB and IPSC */
  skips(instruction: number): boolean {
    const { sentFlag, wordFlag, blockFlag } = this.state;
    const subdevice = subdeviceOf(instruction);
    if (deviceOf(instruction) === SENDER_CODE) return subdevice === A_WORD && sentFlag;
    if (subdevice === A_WORD) return wordFlag;
    return subdevice === A_BLOCK ? blockFlag : subdevice === IPEI && this.isConnected;
  }

  pulse(pulse: number, instruction: number, ac: number): number | undefined {
    if (pulse === 1) return undefined;
    const subdevice = subdeviceOf(instruction);
    const data =
      deviceOf(instruction) === SENDER_CODE
        ? this.senderPulse(pulse, subdevice, ac)
        : this.receiverPulse(pulse, subdevice);
    this.wake();
    return data;
  }

  request(): number {
    const { interrupts, sentFlag, wordFlag, blockFlag } = this.state;
    return interrupts && (sentFlag || wordFlag || blockFlag) ? API_CHANNEL : NO_REQUEST;
  }

  /** A word that has not been read stays on the cable, and raises its flag again. */
  clearFlags(): void {
    Object.assign(this.state, CLEARED);
    this.sender.cancel();
    this.receiver.cancel();
    this.wake();
  }

  /** A block that loses its far end is over, so that its program can find that out. */
  override replug(): void {
    const { state } = this;
    if (!this.isConnected && state.sending === 'block') state.sending = 'handed';
    state.wordFlag = false;
    super.replug();
  }

  override report() {
    const { incoming, outgoing } = this;
    const lastTaken = incoming.words.at(-incoming.waiting - 1);
    return {
      sent: { count: outgoing.total, last: outgoing.words.at(-1), waiting: outgoing.waiting },
      received: { count: incoming.taken, last: lastTaken, waiting: incoming.waiting },
    };
  }

  protected wake(): void {
    const { state, sender, receiver } = this;
    if (!sender.running && this.canSend) this.pace(sender, state.sending === 'handed' ? FLAG_TIME : OUT_TIME);
    if (!receiver.running && this.canReceive) this.pace(receiver, IN_TIME);
  }

  private get canSend(): boolean {
    const { sending } = this.state;
    if (sending === 'handed') return this.outgoing.waiting === 0;
    return sending !== 'nothing' && this.isConnected && this.hasRoom;
  }

  private get canReceive(): boolean {
    return this.incoming.waiting > 0 && !this.state.wordFlag;
  }

  /** It keeps its rate however late the last word was, but cannot use memory cycles that are already taken. */
  private pace(timer: Timer, interval: number): void {
    const { scheduler, io } = this.host;
    timer.start(Math.max(interval - scheduler.lateness, io.state.stolen, 1));
  }

  /** IPCT, and with it IPLD or IPBO */
  private senderPulse(pulse: number, subdevice: number, ac: number): number | undefined {
    const { state } = this;
    if (subdevice > A_BLOCK) return undefined;
    if (pulse === 2) state.sentFlag = false;
    else if (subdevice === A_BLOCK) state.sending = 'block';
    else Object.assign(state, { sending: 'word', outBuffer: ac });
    return 0;
  }

  /** IPRD; IPCB, and with it IPBI; IPEI and IPDI */
  private receiverPulse(pulse: number, subdevice: number): number | undefined {
    const { state } = this;
    if (subdevice === A_WORD) {
      if (pulse === 4 || !state.wordFlag) return undefined;
      state.wordFlag = false;
      return this.take();
    }
    if (subdevice === A_BLOCK && pulse === 2) state.blockFlag = false;
    else if (subdevice === A_BLOCK) Object.assign(state, { takingBlock: true, wordFlag: false });
    else if (pulse === 4) state.interrupts = subdevice !== IPDI;
    else return undefined;
    return 0;
  }

  private send(): void {
    const { state } = this;
    const { io, core } = this.host;
    if (!this.canSend) return;
    if (state.sending === 'handed') {
      Object.assign(state, { sending: 'nothing', sentFlag: true });
    } else {
      this.put(state.sending === 'word' ? state.outBuffer : io.blockOut(OUT_CELLS));
      if (state.sending === 'word' || core.peek(OUT_CELLS) === 0) state.sending = 'handed';
    }
    this.wake();
  }

  private receive(): void {
    const { state } = this;
    const { io, core } = this.host;
    if (!this.canReceive) return;
    if (state.takingBlock) {
      io.blockIn(IN_CELLS, this.take());
      if (core.peek(IN_CELLS) === 0) Object.assign(state, { takingBlock: false, blockFlag: true });
    } else {
      state.wordFlag = true;
    }
    this.wake();
  }
}
