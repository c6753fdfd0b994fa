// The tape library. To add a program, put its source in ./programs and give it a row here.
// Its words and its source come from the shelf.
import { byId } from './by-id';
import type { Heading } from './program';

export interface CatalogueEntry extends Heading {
  /** The file name, without `.mac` or `.foc`. */
  id: string;
  group:
    | 'FOCAL'
    | 'Lights'
    | 'Games'
    | 'Numbers'
    | 'Tape and Teletype'
    | 'Laboratory'
    | 'Two machines'
    | 'Systems'
    | 'To toggle in';
  /** The options that it needs beyond a 4K PDP-15/10, as a configuration names them. */
  needs: string[];
  /** The least memory, if that is over 4K. */
  memoryK?: number;
  /** What it is meant to measure, from channel 0 up. */
  signals?: { shape: 'level' | 'sine' | 'detector' | 'echo'; volts: number; hertz?: number; noise: number }[];
  /** The panes that it writes on, or needs the user to work. */
  shows?: string[];
  /** Shown when it starts. */
  howToUse: string;
}

type Row = Omit<CatalogueEntry, keyof Heading>;

const IN_FOCAL: Omit<Row, 'id' | 'howToUse'> = { group: 'FOCAL', needs: [], memoryK: 8, shows: ['Teletype'] };
const OWN_DATA = 'For data of your own, put a text file in the reader and type GO.';

const TO_SEND = 'Press Join a second tab, or Loopback plug, and type S to send the file.';

const ROWS: Row[] = [
  {
    id: 'pendulums',
    group: 'Lights',
    needs: [],
    howToUse: 'Watch AC on the REGISTER lamps. They fall back into step every minute and a half.',
  },
  {
    id: 'chaser',
    group: 'Lights',
    needs: [],
    howToUse: 'Watch AC on the REGISTER lamps. DATA switches 00 to 05 hurry the light.',
  },
  {
    id: 'counter',
    group: 'Lights',
    needs: [],
    howToUse: 'Watch AC on the REGISTER lamps. Press STOP to catch a number, and CONT to go on.',
  },
  {
    id: 'kill-the-bit',
    group: 'Games',
    needs: [],
    howToUse:
      'With AC on the REGISTER lamps, flip a DATA switch while the lamp above it is lit. A miss lights another lamp.',
  },
  {
    id: 'lander',
    shows: ['Teletype'],
    group: 'Games',
    needs: [],
    howToUse: 'Type the fuel to burn each second, 0 to 30, and RETURN. Touch down at 4 feet a second or less.',
  },
  {
    id: 'pi',
    shows: ['Teletype'],
    group: 'Numbers',
    needs: ['eae'],
    howToUse: 'The Teletype takes about a minute over the 500 places. CONT prints them again.',
  },
  {
    id: 'primes',
    shows: ['Teletype'],
    group: 'Numbers',
    needs: [],
    howToUse: 'The Teletype lists the primes, and the machine halts with their count in AC.',
  },
  {
    id: 'arithmetic',
    shows: ['Teletype'],
    group: 'Numbers',
    needs: [],
    howToUse: 'It lists ten square roots and halts. Source opens the routines, to use in a program of your own.',
  },
  {
    id: 'hello',
    shows: ['Teletype'],
    group: 'Tape and Teletype',
    needs: [],
    howToUse: 'Type your name on the Teletype and press RETURN.',
  },
  {
    id: 'banner',
    shows: ['Teletype', 'Paper tape'],
    group: 'Tape and Teletype',
    needs: ['pc15'],
    howToUse: 'Type a line and press RETURN, then read it on the tape from the punch.',
  },
  {
    id: 'rosette',
    shows: ['Display'],
    group: 'Laboratory',
    needs: ['eae', 'storageTube'],
    howToUse: 'The machine halts, and the tube keeps the picture. CONT draws it again.',
  },
  {
    id: 'bricks',
    shows: ['Display'],
    group: 'Laboratory',
    needs: ['eae', 'clock', 'scope'],
    howToUse: 'Flip any DATA switch, either way, and the bat goes to the matching place. A miss builds the wall again.',
  },
  {
    id: 'duel',
    shows: ['Display'],
    group: 'Laboratory',
    needs: ['eae', 'clock', 'scope'],
    howToUse:
      'To turn left, turn right, thrust and fire: S F E D (DATA 00 to 03) for the ship on the left, J L I K (14 to 17) for the other, or two gamepads.',
  },
  {
    id: 'canon',
    shows: ['D/A converter'],
    group: 'Laboratory',
    needs: ['dac'],
    howToUse: 'It is heard at true speed, with the sound on. DATA switches 00 to 03 silence one voice each.',
  },
  {
    id: 'spring',
    shows: ['Plotter'],
    group: 'Laboratory',
    needs: ['eae', 'plotter'],
    howToUse: 'The plotter takes about half a minute. Save keeps the drawing as SVG.',
  },
  {
    id: 'lister',
    shows: ['Card reader', 'Teletype'],
    group: 'Laboratory',
    needs: ['cardReader'],
    howToUse: 'Drop a text file on the card reader, or press its Sample deck. The Teletype lists the cards.',
  },
  {
    id: 'histogram',
    shows: ['Display'],
    group: 'Laboratory',
    needs: ['eae', 'scope', 'adc'],
    signals: [{ shape: 'detector', volts: 8, hertz: 2000, noise: 0 }],
    howToUse: 'Hold the pointer on the curve, as a light pen, and AC shows that count. Any DATA switch starts afresh.',
  },
  {
    id: 'averager',
    shows: ['Display', 'D/A converter'],
    group: 'Laboratory',
    needs: ['eae', 'scope', 'adc', 'dac'],
    signals: [{ shape: 'echo', volts: 5, hertz: 10, noise: 2.5 }],
    howToUse: 'An echo rises out of the noise as 64 sweeps are added up. Any DATA switch starts afresh.',
  },
  {
    id: 'logger',
    shows: ['Voltmeter', 'Teletype'],
    group: 'Laboratory',
    needs: ['voltmeter'],
    signals: [
      { shape: 'level', volts: 1.5, noise: 0 },
      { shape: 'level', volts: 0.0042, noise: 0 },
      { shape: 'level', volts: -120, noise: 0 },
      { shape: 'sine', volts: 5, hertz: 300, noise: 0 },
    ],
    howToUse: 'Move Volts, and the meter finds its range. Channel 3 has 5 V of hum, which averages to nothing.',
  },
  {
    id: 'chat',
    shows: ['Teletype', 'Data link'],
    group: 'Two machines',
    needs: ['interprocessor'],
    howToUse: 'Press Join a second tab, or Loopback plug. Then type a line and RETURN, at either end.',
  },
  {
    id: 'send-plain',
    shows: ['Teletype', 'Data link'],
    group: 'Two machines',
    needs: ['pc15', 'syncLine'],
    howToUse: `${TO_SEND} Then turn up the noise, and send it again.`,
  },
  {
    id: 'send-checked',
    shows: ['Teletype', 'Data link'],
    group: 'Two machines',
    needs: ['pc15', 'clock', 'syncLine'],
    howToUse: `${TO_SEND} Noise slows it, but cannot spoil it.`,
  },
  {
    id: 'clock',
    shows: ['Teletype'],
    group: 'Systems',
    needs: ['clock'],
    howToUse: 'Type four digits, such as 0930, to set the time. AC shows hours, minutes and seconds, six lamps each.',
  },
  {
    id: 'tasks',
    shows: ['Teletype'],
    group: 'Systems',
    needs: ['api', 'protect', 'clock'],
    howToUse:
      'Type W to make one task compete with the light in AC. Type S, H or I to make it break a rule and be trapped.',
  },
  {
    id: 'odt',
    shows: ['Teletype'],
    group: 'Systems',
    needs: [],
    howToUse:
      'Type 100/ to open a word, then a new value and RETURN, or LINE FEED for the next word. 102B sets a breakpoint, 100G goes and P proceeds.',
  },
  {
    id: 'editor',
    shows: ['Teletype', 'Paper tape'],
    group: 'Systems',
    needs: [],
    howToUse: 'Type A and RETURN, then your lines, then a line of one point. L lists, P punches and H tells the rest.',
  },
  {
    id: 'assembler',
    shows: ['Teletype', 'Paper tape'],
    group: 'Systems',
    needs: [],
    howToUse: 'Put a source tape in the reader and press CONT. Rewind it, and press CONT again for the binary tape.',
  },
  {
    id: 'punch',
    shows: ['Teletype', 'Paper tape'],
    group: 'Systems',
    needs: [],
    howToUse: 'Type the first address, the last and the start, in octal, each with RETURN.',
  },
  {
    id: 'dump',
    shows: ['Teletype'],
    group: 'Systems',
    needs: [],
    howToUse: 'Type the first address and the last, in octal, each with RETURN. Any key stops the list.',
  },
  {
    id: 'scan',
    shows: ['Teletype'],
    group: 'Systems',
    needs: [],
    howToUse: 'Type the first address, the last, the word to find and a mask, in octal, each with RETURN.',
  },
  {
    ...IN_FOCAL,
    id: 'focal',
    howToUse: 'This FOCAL is our own, not DEC’s. At the *, type TYPE 2+2,! and RETURN. Ctrl+C stops a program.',
  },
  { ...IN_FOCAL, id: 'kingdom', howToUse: 'Answer each colon with a number and RETURN. Keep some grain for seed.' },
  { ...IN_FOCAL, id: 'wave', howToUse: 'For another curve, type a line such as 2.1 SET Y=FSIN(X) and then GO.' },
  {
    ...IN_FOCAL,
    id: 'fern',
    needs: ['storageTube'],
    shows: ['Display', 'Teletype'],
    howToUse: 'Its 5,000 points take over a minute. Ctrl+C at the Teletype stops it.',
  },
  {
    ...IN_FOCAL,
    id: 'describe',
    needs: ['pc15'],
    howToUse: `It reads Michelson’s 100 measurements of the speed of light. ${OWN_DATA}`,
  },
  {
    ...IN_FOCAL,
    id: 'regression',
    needs: ['pc15'],
    howToUse: `It reads the first of Anscombe’s four sets of points. ${OWN_DATA}`,
  },
  {
    ...IN_FOCAL,
    id: 'anova',
    needs: ['pc15'],
    howToUse: `It reads Dobson’s weights of plants under three treatments. ${OWN_DATA}`,
  },
  {
    id: 'switches',
    group: 'To toggle in',
    needs: [],
    howToUse: 'Flip the DATA switches and watch AC on the REGISTER lamps.',
  },
  {
    id: 'adder',
    group: 'To toggle in',
    needs: [],
    howToUse: 'Set a number on the DATA switches and press CONT. AC shows the total so far.',
  },
  {
    id: 'alphabet',
    shows: ['Teletype'],
    group: 'To toggle in',
    needs: [],
    howToUse: 'It prints A to Z and halts. START at 100 prints another line.',
  },
];

const HEADINGS = byId(import.meta.glob<Heading>('./programs/*', { query: '?heading', import: 'default', eager: true }));

export const CATALOGUE: CatalogueEntry[] = ROWS.map((row) => ({ ...HEADINGS[row.id], ...row }));

/** The inputs that wire a program to what it measures. */
export const wiringFor = ({ signals = [] }: Pick<CatalogueEntry, 'signals'>) =>
  signals.map((change, channel) => ({ kind: 'signal' as const, channel, change }));
