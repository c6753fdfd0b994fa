// The RF15 DECdisk: up to eight platters with a head for every track, on the data channel at 36 and 37.
import * as v from 'valibot';
import { deviceOf, subdeviceOf } from '../../isa/opcodes';
import { IO_CYCLE, MICROSECOND } from '../../isa/timing';
import { SIGN, WORD } from '../../isa/word';
import { blankMedium } from '../../media/drives/medium';
import { MAX_UNITS, PLATTER_BYTES, PLATTER_WORDS } from '../../media/drives/units';
import { DriveControl, type DriveMotion } from './drive-control';
import { drivesOf, type DriveModel } from './drive-model';
import { NO_REQUEST } from '../io/device';
import { choiceVariant } from '../io/variants';
import { upTo, word } from '../schema';
import { angleAt, timeToAngle } from './rotation';

const WORD_COUNT = 0o36;
const CHANNEL = 0o63;
const REGISTER_CODE = 0o70;
const TRACK_WORDS = 2048;
const LEAST_ACCESS_TIME = 250 * MICROSECOND;
/** The motor turns with the mains. */
const WORD_TIME = { 60: 16 * MICROSECOND, 50: 20 * MICROSECOND };
/** At a slower rate the disk turns as fast, and one word lies this many places on from the last. */
const SPACING = { high: 1, medium: 2, low: 4 };

const S = { error: SIGN, check: 0o20000, locked: 0o4000, noDisk: 0o2000, misuse: 0o400, done: 0o200, interrupt: 1 };
const FUNCTION = 6;
const [READ, WRITE] = [2, 4];
const COMMAND = FUNCTION | S.interrupt;
// Subdevices of code 70, then of code 72.
const [BUFFER, ADDRESS, CONTROL, PLATTER] = [0, 1, 2, 3];
const [DLOK, DSCD, DSRS] = [0, 2, 3];

const schema = v.object({ status: word, buffer: word, address: upTo(MAX_UNITS * PLATTER_WORDS) });
type State = v.InferOutput<typeof schema>;

class Decdisk extends DriveControl<State> {
  readonly name = 'decdisk';
  protected readonly kind = 'rf';
  readonly codes = [REGISTER_CODE, 0o72];
  readonly schema = schema;
  readonly state: State = { status: 0, buffer: 0, address: 0 };
  private readonly drive = this.host.drives.at('rf');
  private readonly timer = this.host.scheduler.timer('decdisk', () => this.moveWord(), {
    stream: {
      interval: () => this.wordTime,
      unnoticed: (most) => this.unnoticedWords(most),
      stolen: () => ((this.state.status & FUNCTION) === READ ? 3 : 4) * IO_CYCLE,
      move: (words) => this.moveUnnoticed(words),
    },
  });

  get installed(): boolean {
    return this.host.config.platters > 0;
  }

  /** DSSF */
  skips(instruction: number): boolean {
    return deviceOf(instruction) === REGISTER_CODE && subdeviceOf(instruction) === 0 && this.finished;
  }

  override reads(instruction: number): number {
    const { status, buffer, address } = this.state;
    const subdevice = subdeviceOf(instruction);
    if (deviceOf(instruction) !== REGISTER_CODE)
      return subdevice === DSRS ? status | (this.timer.running ? S.misuse : 0) : 0;
    if (this.timer.running || subdevice === CONTROL) return 0;
    if (subdevice === PLATTER) return (address >> 18) | (status & S.noDisk ? 0o10 : 0);
    return subdevice === ADDRESS ? address & WORD : buffer;
  }

  pulse(pulse: number, instruction: number, ac: number): number | undefined {
    const subdevice = subdeviceOf(instruction);
    if (deviceOf(instruction) !== REGISTER_CODE) return pulse === 2 ? this.statusPulse(subdevice) : undefined;
    if (pulse === 1 && subdevice === ADDRESS) {
      this.clearFlags();
      return 0;
    }
    if (pulse === 1 && subdevice !== CONTROL) return undefined;
    if (this.timer.running) return this.misuse();
    if (subdevice === CONTROL) this.control(pulse, ac);
    else if (pulse === 4) this.load(subdevice, ac);
    return 0;
  }

  override actsOnIop1(instruction: number): boolean {
    return subdeviceOf(instruction) !== 0;
  }

  request(): number {
    return this.state.status & S.interrupt && this.finished ? CHANNEL : NO_REQUEST;
  }

  override status(): number {
    return this.finished ? 0o20 : 0;
  }

  clearFlags(): void {
    Object.assign(this.state, { status: 0, buffer: 0, address: 0 });
    this.timer.cancel();
  }

  motionOf(): DriveMotion {
    const { address } = this.state;
    const position = Math.min(1, address / this.capacity);
    return { position, moving: this.timer.running, place: Math.floor(address / TRACK_WORDS) };
  }

  remounted(): void {
    if (this.timer.running) this.end(S.error | S.noDisk);
  }

  private get finished(): boolean {
    return (this.state.status & (S.error | S.done)) !== 0;
  }

  private get capacity(): number {
    return this.host.config.platters * PLATTER_WORDS;
  }

  private get turnsPerSecond(): number {
    return this.host.config.lineHz / 2;
  }

  private get wordTime(): number {
    const { lineHz, diskRate } = this.host.config;
    return WORD_TIME[lineHz] * SPACING[diskRate];
  }

  /** Each turn of the disk fills the places after those of the turn before. */
  private get angleOfWord(): number {
    const places = (this.state.address % TRACK_WORDS) * SPACING[this.host.config.diskRate];
    return ((places % TRACK_WORDS) + Math.floor(places / TRACK_WORDS)) / TRACK_WORDS;
  }

  private misuse(): number {
    this.state.status |= S.misuse;
    return 0;
  }

  private statusPulse(subdevice: number): number | undefined {
    const busy = this.timer.running;
    // The position moves with no timer, so reading it must count as a change.
    if (subdevice === DLOK) {
      return Math.floor(angleAt(this.host.scheduler.now, this.turnsPerSecond) * TRACK_WORDS) | (busy ? SIGN : 0);
    }
    if (busy && subdevice >= DSCD) return this.misuse();
    if (subdevice !== DSCD) return undefined;
    this.state.status &= COMMAND;
    return 0;
  }

  /** DSCF, DSFX and DSCN */
  private control(pulse: number, ac: number): void {
    const { state } = this;
    if (pulse === 1) state.status &= ~COMMAND;
    else if (pulse === 2) state.status ^= ac & COMMAND;
    else state.status &= ~S.done;
    if (pulse !== 4 || !(state.status & FUNCTION)) return;
    this.timer.start(timeToAngle(this.host.scheduler.now, this.turnsPerSecond, this.angleOfWord, LEAST_ACCESS_TIME));
  }

  private load(register: number, ac: number): void {
    const { state } = this;
    if (register === BUFFER) state.buffer = ac;
    else if (register === ADDRESS) state.address = (state.address & (7 << 18)) | ac;
    else state.address = ((ac & 7) << 18) | (state.address & WORD);
    if (register === PLATTER && state.address >= this.capacity) state.status |= S.error | S.noDisk;
  }

  private end(errors: number): void {
    this.state.status |= S.done | errors;
    this.timer.cancel();
  }

  private unnoticedWords(most: number): number {
    const { status, address } = this.state;
    const cannotFail = (status & FUNCTION) === READ || ((status & FUNCTION) === WRITE && !this.drive.locked);
    if (!cannotFail || status & S.error) return 0;
    return this.host.io.unnoticedWords(WORD_COUNT, Math.min(most, this.capacity - address));
  }

  private moveUnnoticed(words: number): void {
    const { state, drive } = this;
    const { io, core } = this.host;
    const first = io.passWords(WORD_COUNT, words);
    for (let at = first; at < first + words; at++, state.address++) {
      if ((state.status & FUNCTION) === READ) core.poke(at, drive.readWord(state.address));
      else this.write(core.peek(at));
    }
  }

  private moveWord(): void {
    const { state, drive } = this;
    const { io, core, scheduler } = this.host;
    if (state.address >= this.capacity) return this.end(S.error | S.noDisk);
    const action = state.status & FUNCTION;
    if (action === READ) {
      io.blockIn(WORD_COUNT, drive.readWord(state.address));
    } else if (action === WRITE) {
      const value = io.blockOut(WORD_COUNT);
      if (drive.locked) return this.end(S.error | S.locked);
      this.write(value);
    } else if (io.blockOut(WORD_COUNT) !== drive.readWord(state.address)) {
      return this.end(S.error | S.check);
    }
    state.address++;
    if (core.peek(WORD_COUNT) === 0 || state.status & S.error) return this.end(0);
    this.timer.start(this.wordTime - scheduler.lateness);
  }

  private write(value: number): void {
    const { drive } = this;
    // An image's size is all that tells the number of platters, so a written one has its full size.
    const length = this.host.config.platters * PLATTER_BYTES;
    if (!drive.mounted) drive.load(blankMedium(length));
    if (drive.length < length) drive.resize(length);
    drive.writeWord(this.state.address, value);
  }
}

const variants = {
  diskRate: choiceVariant('rf', {
    label: 'Transfer rate',
    choices: [
      ['high', 'High'],
      ['medium', 'Medium: a half'],
      ['low', 'Low: a quarter'],
    ],
    note: 'High is 62,500 words a second on 60 Hz mains. How slower words lie on a track is ours.',
  }),
};

export const DECDISK: DriveModel<'rf', Decdisk, typeof variants> = {
  title: 'DECdisk',
  build: (host) => ({ rf: new Decdisk(host) }),
  ...drivesOf('rf', 'DECdisk platters', { '15/40': 2, equipped: 4 }, variants),
};
