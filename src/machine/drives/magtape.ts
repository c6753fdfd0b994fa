// The TC59 control and its TU20 or TU30 transports, on the data channel at 32 and 33.
import * as v from 'valibot';
import { subdeviceOf } from '../../isa/opcodes';
import { MILLISECOND, SECOND } from '../../isa/timing';
import { SIGN } from '../../isa/word';
import { MAX_MEDIUM_BYTES } from '../../media/drives/medium';
import * as tap from '../../media/drives/tap';
import { MAX_UNITS } from '../../media/drives/units';
import { DriveControl, type DriveMotion } from './drive-control';
import { drivesOf, type DriveModel } from './drive-model';
import { NO_REQUEST } from '../io/device';
import { choiceVariant } from '../io/variants';
import { upTo, word } from '../schema';

const WORD_COUNT = 0o32;
const CHANNEL = 0o45;
const INCHES_PER_SECOND = { tu20: 45, tu30: 75 };
/** Frames to the inch, by the command's density. The last is nine-track. */
const DENSITIES = [200, 556, 800, 800];
const GAP_INCHES = 0.75;
/** A 2400-foot reel at 800 frames to the inch, which rewinds in three minutes. */
const REEL_BYTES = 2400 * 12 * 800;
const REWIND_TIME_PER_BYTE = Math.round((180 * SECOND) / REEL_BYTES);
const LEAST_REWIND_TIME = 100 * MILLISECOND;

const C = { dump: 0o20000, function: 0o7000, interrupt: 0o400, all: 0o777700 };
// Function 3, compare, is a read that stores nothing.
const [NOTHING, REWIND, READ, WRITE, FILE_MARK, FORWARD, BACK] = [0, 1, 2, 4, 5, 6, 7];
const S = {
  error: SIGN,
  rewinding: 0o200000,
  loadPoint: 0o100000,
  illegal: 0o40000,
  parity: 0o20000,
  fileMark: 0o10000,
  endOfTape: 0o4000,
  compare: 0o2000,
  length: 0o1000,
  badTape: 0o200,
  done: 0o100,
};

const schema = v.object({
  command: word,
  /** The command that is being carried out. */
  order: word,
  status: word,
  /** Frames of the present record that have been moved. */
  frames: upTo(tap.MAX_RECORD_BYTES + 2),
  /** The far side of the last old record that the present write has run into. */
  overwritten: v.optional(upTo(MAX_MEDIUM_BYTES), 0),
  positions: v.pipe(v.array(upTo(MAX_MEDIUM_BYTES)), v.length(MAX_UNITS)),
  /** For each unit, whether it has just passed a file mark. */
  marks: upTo(0o377),
  /** For each unit, whether it has left the load point. Backing over the first record stops short of that. */
  underWay: upTo(0o377),
});
type State = v.InferOutput<typeof schema>;

const unitOf = (command: number): number => command >> 15;
const functionOf = (command: number): number => (command >> 9) & 7;
const densityOf = (command: number): number => (command >> 6) & 3;
const framesPerWord = (command: number): number => (densityOf(command) === 3 && !(command & C.dump) ? 2 : 3);
/** Where each frame lies in its word. */
const shiftsOf = (command: number): number[] => (framesPerWord(command) === 2 ? [8, 0] : [12, 6, 0]);
const maskOf = (command: number): number => (framesPerWord(command) === 2 ? 0o377 : 0o77);

class Magtape extends DriveControl<State> {
  readonly name = 'magtape';
  protected readonly kind = 'mt';
  readonly codes = [0o73];
  readonly schema = schema;
  private readonly drives = this.host.drives.of('mt');
  readonly state: State = {
    command: 0,
    order: 0,
    status: 0,
    frames: 0,
    overwritten: 0,
    positions: this.drives.map(() => 0),
    marks: 0,
    underWay: 0,
  };
  private readonly timer = this.host.scheduler.timer('magtape', () => this.step());
  private readonly rewinds = this.drives.map((_, unit) =>
    this.host.scheduler.timer(`magtape ${unit}`, () => this.endRewind(unit)),
  );

  get installed(): boolean {
    return this.host.config.magtapes > 0;
  }

  /** MTTR, MTCR and MTSF */
  skips(instruction: number): boolean {
    const unit = unitOf(this.state.command);
    const conditions = [this.isLoaded(unit) && !this.isMoving(unit), !this.timer.running, this.finished, false];
    return conditions[subdeviceOf(instruction)];
  }

  /** MTRC and MTRS */
  override reads(instruction: number): number {
    const subdevice = subdeviceOf(instruction);
    if (subdevice === 0) return this.state.command;
    return subdevice === 2 ? this.state.status | this.unitStatus(unitOf(this.state.command)) : 0;
  }

  /** MTGO, MTAF and MTCM */
  pulse(pulse: number, instruction: number, ac: number): number | undefined {
    const { state } = this;
    const subdevice = subdeviceOf(instruction);
    if (pulse === 4 && subdevice === 0) this.go();
    else if (pulse === 1 || subdevice !== 1) return undefined;
    else if (pulse === 4) state.command = (state.command & ~C.function) | (ac & C.all);
    else if (this.timer.running) state.status &= ~(S.error | S.done);
    else state.command = state.status = 0;
    return 0;
  }

  request(): number {
    return this.state.command & C.interrupt && this.finished ? CHANNEL : NO_REQUEST;
  }

  override status(): number {
    return this.finished ? 0o100 : 0;
  }

  /** A rewind is the transport's own affair, and goes on. */
  clearFlags(): void {
    this.abandon();
    this.state.command = this.state.status = this.state.marks = 0;
  }

  motionOf(unit: number): DriveMotion {
    const rewind = this.rewinds[unit];
    const left = rewind.running ? Math.floor(Math.max(0, rewind.remaining) / REWIND_TIME_PER_BYTE) : Infinity;
    const inRecord = this.timer.running && unit === this.unit ? this.state.frames : 0;
    const place = Math.min(left, this.state.positions[unit] + inRecord);
    return { position: Math.min(1, place / REEL_BYTES), moving: this.isMoving(unit), place };
  }

  remounted(unit: number): void {
    if (this.timer.running && unit === this.unit) this.end(S.badTape);
    this.rewinds[unit].cancel();
    this.state.positions = this.state.positions.with(unit, 0);
    this.state.marks &= ~(1 << unit);
    this.state.underWay &= ~(1 << unit);
  }

  private get finished(): boolean {
    return (this.state.status & (S.error | S.done)) !== 0;
  }

  private get unit(): number {
    return unitOf(this.state.order);
  }

  private get position(): number {
    return this.state.positions[this.unit];
  }

  private set position(position: number) {
    this.state.positions = this.state.positions.with(this.unit, position);
  }

  private isLoaded(unit: number): boolean {
    return unit < this.host.config.magtapes && this.drives[unit].mounted;
  }

  private isMoving(unit: number): boolean {
    return this.rewinds[unit].running || (this.timer.running && unit === this.unit);
  }

  private unitStatus(unit: number): number {
    const position = this.state.positions[unit];
    if (this.rewinds[unit].running) return S.rewinding;
    if (!this.isLoaded(unit) || this.isMoving(unit)) return 0;
    const mark = this.state.marks & (1 << unit) ? S.fileMark : 0;
    return mark | (this.state.underWay & (1 << unit) ? 0 : S.loadPoint) | (position >= REEL_BYTES ? S.endOfTape : 0);
  }

  private go(): void {
    const { state } = this;
    const [unit, action] = [unitOf(state.command), functionOf(state.command)];
    const position = state.positions[unit];
    const writes = action === WRITE || action === FILE_MARK;
    const noRoom = position + tap.recordSpan(tap.MAX_RECORD_BYTES + 2) > MAX_MEDIUM_BYTES;
    const unready = this.timer.running || this.isMoving(unit) || !this.isLoaded(unit);
    const backsOff = (action === REWIND || action === BACK) && !(state.underWay & (1 << unit));
    if (unready || action === NOTHING || backsOff || (writes && (this.drives[unit].locked || noRoom))) {
      state.status |= S.error | S.illegal;
      return;
    }
    state.marks &= ~(1 << unit);
    state.underWay |= 1 << unit;
    if (action === REWIND) return this.rewinds[unit].start(LEAST_REWIND_TIME + position * REWIND_TIME_PER_BYTE);
    Object.assign(state, { order: state.command, status: 0, frames: 0, overwritten: 0 });
    this.timer.start(this.gapTime);
  }

  private endRewind(unit: number): void {
    this.state.positions = this.state.positions.with(unit, 0);
    this.state.underWay &= ~(1 << unit);
    if (unit === unitOf(this.state.command)) this.state.status |= S.done;
  }

  /** A record that is cut off while it is being written still gets its two lengths, so the image stays sound. */
  private abandon(): void {
    if (this.timer.running && functionOf(this.state.order) === WRITE && this.state.frames > 0) this.closeRecord();
    this.timer.cancel();
  }

  private end(errors = 0): void {
    this.state.status |= S.done | errors | (errors || this.position >= REEL_BYTES ? S.error : 0);
    this.timer.cancel();
  }

  private get speed(): number {
    return INCHES_PER_SECOND[this.host.config.transport];
  }

  private get gapTime(): number {
    return Math.round((GAP_INCHES * SECOND) / this.speed);
  }

  private frameTime(frames: number): number {
    return Math.round((frames * SECOND) / (this.speed * DENSITIES[densityOf(this.state.order)]));
  }

  private awaitWord(): void {
    this.timer.start(this.frameTime(framesPerWord(this.state.order)) - this.host.scheduler.lateness);
  }

  private step(): void {
    const action = functionOf(this.state.order);
    const drive = this.drives[this.unit];
    if (action === WRITE) return this.writeWord();
    if (action === FILE_MARK) {
      this.record(tap.markerBytes(0));
      this.state.marks |= 1 << this.unit;
      return this.end();
    }
    drive.reads++;
    const object = (action === BACK ? tap.objectBefore : tap.objectAfter)(drive, this.position);
    if (action === FORWARD || action === BACK) this.space(object);
    else if (object.kind === 'record') this.readWord(object);
    else this.meet(object, S.length);
  }

  /** Ends a function at something that is no record. */
  private meet({ kind, beyond }: tap.TapeObject, errors: number): void {
    this.position = beyond;
    if (kind === 'file mark') this.state.marks |= 1 << this.unit;
    const atLoadPoint = kind === 'end' && functionOf(this.state.order) === BACK;
    if (atLoadPoint) this.state.underWay &= ~(1 << this.unit);
    this.state.status |= S.error;
    this.end(errors | (kind === 'file mark' || atLoadPoint ? 0 : S.badTape));
  }

  private space(object: tap.TapeObject): void {
    const counted = this.host.io.increment(WORD_COUNT) === 0;
    if (object.kind !== 'record') return this.meet(object, 0);
    this.position = object.beyond;
    if (counted) this.end();
    else this.timer.start(this.gapTime + this.frameTime(object.length));
  }

  private readWord(record: tap.TapeObject & { kind: 'record' }): void {
    const { state } = this;
    const { io, core } = this.host;
    // Any gap in front of the record is crossed only once.
    this.position = record.start - tap.MARKER_BYTES;
    let value = 0;
    for (const shift of shiftsOf(state.order)) {
      const frame = state.frames < record.length ? this.drives[this.unit].byteAt(record.start + state.frames) : 0;
      value |= (frame & maskOf(state.order)) << shift;
      state.frames++;
    }
    let differs = false;
    if (functionOf(state.order) === READ) io.blockIn(WORD_COUNT, value);
    else differs = (io.blockOut(WORD_COUNT) & (framesPerWord(state.order) === 2 ? 0o177777 : ~0)) !== value;
    const counted = core.peek(WORD_COUNT) === 0;
    if (!differs && !counted && state.frames < record.length) return this.awaitWord();

    const wanted = state.frames + (-core.peek(WORD_COUNT) & 0o777777) * framesPerWord(state.order);
    this.position = record.beyond;
    this.end((differs ? S.compare : 0) | (wanted === record.length ? 0 : S.length) | (record.flawed ? S.parity : 0));
  }

  private writeWord(): void {
    const { state } = this;
    const { io, core } = this.host;
    const value = io.blockOut(WORD_COUNT);
    const frames = shiftsOf(state.order).map((shift) => (value >> shift) & maskOf(state.order));
    const at = this.position + tap.MARKER_BYTES + state.frames;
    this.overwriteTo(at + frames.length);
    this.drives[this.unit].writeBytes(at, frames);
    state.frames += frames.length;
    const counted = core.peek(WORD_COUNT) === 0;
    if (!counted && state.frames + frames.length <= tap.MAX_RECORD_BYTES) return this.awaitWord();
    this.closeRecord();
    this.end(counted ? 0 : S.length);
  }

  private closeRecord(): void {
    const drive = this.drives[this.unit];
    const { frames } = this.state;
    const data = Array.from({ length: frames }, (_, at) => drive.byteAt(this.position + tap.MARKER_BYTES + at));
    const marker = tap.markerBytes(frames);
    this.record([...marker, ...data, ...(frames & 1 ? [0] : []), ...marker]);
  }

  /** Writes a record or a file mark in place. What is left of an old record under it becomes erased tape. */
  private record(bytes: readonly number[]): void {
    const end = this.position + bytes.length;
    this.overwriteTo(end);
    // The format has no gap of only two bytes.
    if (this.state.overwritten - end === tap.HALF_GAP_BYTES)
      this.overwriteTo(end + tap.HALF_GAP_BYTES + tap.MARKER_BYTES);
    const rest = this.state.overwritten - end;
    this.drives[this.unit].writeBytes(this.position, bytes.concat(tap.gapBytes(rest)));
    this.position = end;
  }

  /** Notes where the old records end while their lengths can still be read. The image is cut off at any that cannot. */
  private overwriteTo(end: number): void {
    const { state } = this;
    const drive = this.drives[this.unit];
    state.overwritten = Math.max(state.overwritten, this.position);
    while (state.overwritten < end) {
      const { kind, beyond } = tap.pieceAfter(drive, state.overwritten);
      if (kind === 'end' || kind === 'damage') return drive.resize((state.overwritten = end));
      state.overwritten = beyond;
    }
  }
}

const variants = {
  transport: choiceVariant('mt', {
    label: 'Transports',
    choices: [
      ['tu20', 'TU20: 45 inches a second'],
      ['tu30', 'TU30: 75 inches a second'],
    ],
  }),
};

export const MAGTAPE: DriveModel<'mt', Magtape, typeof variants> = {
  title: 'Magnetic tape',
  build: (host) => ({ mt: new Magtape(host) }),
  ...drivesOf('mt', 'Magnetic tape transports', { equipped: 8 }, variants),
};
