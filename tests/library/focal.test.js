import { describe, expect, test } from 'vitest';
import { NO_SYSTEM, afterLine } from '../../src/companion/situation';
import { markX, markY } from '../../src/media/laboratory/drawing';
import { spotX, spotY } from '../../src/media/laboratory/screen';
import { punchText } from '../../src/media/paper-tape/text-tape';
import { SECOND, flip, mount, paperOf, press, runToHalt, start } from '../support/machine.js';
import { ourFocal, talkingTo } from './focal-operator.js';
import { PROGRAMS, booting, entryOf, started } from './operator.js';

const KEPT = ['1.1 T "KEPT"!;Q', '2.1 D 2', '3.1 T 1/0'];
const FULL = /^\n\? MEMORY IS FULL: TOO MANY VARIABLES, OR DO GOES TOO DEEP/;
const numbersIn = (text) => text.match(/-? *\d+(\.\d+)?/g).map((number) => Number(number.replaceAll(' ', '')));
const spotsOn = (machine) => Array.from(machine.devices.display.stored.contents, (spot) => [spotX(spot), spotY(spot)]);

describe('a mistake', () => {
  const focal = ourFocal();
  focal.lines(...KEPT);
  const listing = focal.answer('W');

  test.each([
    ['PRINT 1', 'THAT IS NOT A COMMAND'],
    ['EDIT 1.1', 'THAT IS NOT A COMMAND'],
    ['E 1.1 PLEASE', 'THE STATEMENT SHOULD HAVE ENDED'],
    ['E *', 'LINE NUMBERS GO FROM 1.01 TO 99.99'],
    ['E X', 'LINE NUMBERS GO FROM 1.01 TO 99.99'],
    ['E 0', 'LINE NUMBERS GO FROM 1.01 TO 99.99'],
    ['1.101 T 1', 'LINE NUMBERS GO FROM 1.01 TO 99.99'],
    ['101.1 T 1', 'LINE NUMBERS GO FROM 1.01 TO 99.99'],
    ['1 T 1', 'LINE NUMBERS GO FROM 1.01 TO 99.99'],
    [`1.1 C ${'X'.repeat(155)}`, 'A LINE MAY HAVE ONLY 160 CHARACTERS'],
    ['G 5.1', 'THERE IS NO SUCH LINE'],
    ['M 1', 'THERE IS NO SUCH LINE'],
    ['D 3', 'DIVISION BY ZERO IN LINE 03.10'],
    ['D 2', 'MEMORY IS FULL: TOO MANY VARIABLES, OR DO GOES TOO DEEP IN LINE 02.10'],
    ['S X 1', 'AN = IS MISSING'],
    ['S FOO=1', "A VARIABLE'S NAME BEGINS WITH A LETTER, BUT NOT F"],
    ['S X=1)', 'THE BRACKETS DO NOT MATCH'],
    ['T (1]', 'THE BRACKETS DO NOT MATCH'],
    ['T 2(3)', 'AN OPERATOR IS MISSING'],
    ['T 2*', 'A NUMBER OR A NAME IS MISSING'],
    ['I X 1.1', 'A BRACKET IS MISSING'],
    ['T FTAN(1)', 'THERE IS NO SUCH FUNCTION'],
    ['T %N', 'A FORMAT LOOKS LIKE %8.04'],
    ['T 1E99999999', 'NUMBER TOO LARGE'],
    ['T FEXP(5000)', 'NUMBER TOO LARGE'],
    ['T A(200000)', 'NUMBER TOO LARGE'],
    ['T FSQT(-1)', 'ROOT OF A NEGATIVE NUMBER'],
    ['T (-8)^.5', 'NO SUCH POWER OF A NEGATIVE NUMBER'],
    ['T FSIN(1E12)', 'ANGLE TOO LARGE'],
    ['T FDOT(1)', 'THE FUNCTION NEEDS MORE ARGUMENTS'],
    ['T FDOT(1,1)', 'THIS MACHINE HAS NO DISPLAY'],
    ['T FPEN(1,1,1)', 'THIS MACHINE HAS NO PLOTTER'],
    ['T FTAP()', 'THIS MACHINE HAS NO FAST READER'],
  ])('%s is told in words, and the program stays', (line, message) => {
    expect([focal.answer(line), focal.answer('W')]).toEqual([`\n? ${message}\n`, listing]);
  });

  test('of any kind loses no program: 400 random lines', () => {
    const pieces = 'T |S |F |I |D |G |W |A|X|=|1|2.1|.|E9|,|;|(|)|[|>|+|-|*|/|^|"|!|%|$|?| |FSQT|FITR|\x7f|\x15'.split(
      '|',
    );
    let seed = 15;
    const below = (n) => (seed = (seed * 48271) % 0x7fffffff) % n;
    for (let count = 0; count < 400; count++) {
      const line =
        pieces[below(7)] + Array.from({ length: below(12) }, () => pieces[below(pieces.length - 2)]).join('');
      if (!focal.keys(`${line}\r`, 3).endsWith('*')) expect(focal.keys('\x03', 20), line).toMatch(/\*$/);
    }
    focal.keys('\x03');
    expect(focal.answer('W')).toBe(listing);
  });
});

describe('memory', () => {
  test('holds 660 variables, and a command still works when it is full', () => {
    const focal = ourFocal();
    expect(focal.answer(KEPT[0], 'F I=1,1000;S A(I)=I')).toMatch(FULL);
    expect(Number(focal.answer('T A(I-1)'))).toBeGreaterThanOrEqual(660);
    expect(focal.answer(`T ${'('.repeat(75)}1${')'.repeat(75)}`)).toMatch(FULL);
    expect(focal.answer('GO')).toBe('KEPT\n');
    expect(focal.answer('E', `T ${'('.repeat(75)}1${')'.repeat(75)}`)).toBe('    1.0000');
  });

  test('lets DO go 800 deep', () => {
    const focal = ourFocal();
    expect(focal.answer('1.1 S N=N+1;D 1', 'GO')).toMatch(FULL);
    expect(Number(focal.answer('T N'))).toBeGreaterThanOrEqual(800);
  });

  test('refuses the line that does not fit, and keeps the others, in order', () => {
    const focal = ourFocal();
    const lines = Array.from({ length: 30 }, (_, n) => `${10 + ((n * 7) % 30)}.10 C ${String(n % 10).repeat(150)}`);
    const kept = lines.filter((line) => focal.answer(line) !== '\n? MEMORY IS FULL: THE LINE WAS NOT KEPT\n');
    expect(kept).toEqual(lines.slice(0, 25));
    expect(focal.answer(`${kept[0]}LONGER`.slice(0, 159))).toBe('');
    expect(focal.answer(kept[0], 'W')).toBe(`\nC PANEL FOCAL\n${kept.toSorted().join('\n')}\n\n`);
  });

  test('of 4K is refused', () => {
    const machine = started('focal', { memoryK: 4 });
    runToHalt(machine);
    machine.run(SECOND);
    expect([machine.running, paperOf(machine).trim()]).toEqual([false, 'FOCAL NEEDS 8K OF MEMORY']);
  });
});

describe('an endless program', () => {
  const looping = () => {
    const focal = ourFocal();
    focal.lines('S N=0', '1.1 S N=N+1;G 1.1');
    focal.keys('GO\r', 1);
    return focal;
  };

  test('is stopped by CTRL-C, even behind other keys', () =>
    expect(looping().keys('HELP\x03')).toBe('HELP\n? STOPPED IN LINE 01.10\n*'));

  test.each([0o100, 0o17720])('is stopped by START at %i, with its variables', (address) => {
    const focal = looping();
    press(focal.machine, 'stop');
    focal.machine.run(SECOND);
    press(focal.machine, 'reset');
    start(focal.machine, address);
    expect(focal.keys('')).toBe('\nPANEL FOCAL\n*');
    expect(Number(focal.answer('T N'))).toBeGreaterThan(100);
    expect(focal.answer('W 1')).toBe('01.10 S N=N+1;G 1.1\n\n');
  });
});

test('keys that are struck while it computes are kept', () =>
  expect(ourFocal().keys('F I=1,2000;C\rT 5\r')).toMatch(/ {4}5\.0000\*$/));

test('whole results are exact', () => {
  const exact = 'FSQT(49)-7,3^9-19683,.7*10-7,(1/3)*3-1,FCOS(0)-1,FEXP(0)-1,FLOG(1),FSIN(0),FATN(0),1E-700,FEXP(-3000)';
  expect(ourFocal().answer(`T %0.01,${exact}`)).toBe(' 0.0E+00'.repeat(11));
});

test('FRAN is spread evenly from 0 to 1', () => {
  const counts = ourFocal().answer('F I=1,2000;S K=10*FRAN();S N(K)=N(K)+1', 'F K=0,9;T %4,N(K)');
  expect(numbersIn(counts).reduce((sum, count) => sum + count)).toBe(2000);
  // The 1% point of chi-squared with nine degrees of freedom.
  expect(numbersIn(counts).reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0)).toBeLessThan(21.7);
});

describe('devices', () => {
  test('FSWI reads one switch or all', () => {
    const focal = ourFocal();
    flip(focal.machine, { data: 0o400005 });
    expect(numbersIn(focal.answer('T %6,FSWI(0),FSWI(1),FSWI(16),FSWI(17),FSWI(18)'))).toEqual([1, 0, 0, 1, -131067]);
  });

  test('FPEN draws straight lines in every direction, and moves with the pen up', () => {
    const focal = ourFocal({ plotter: true });
    const corners = [
      [130, 110],
      [105, 160],
      [60, 150],
      [70, 90],
      [100, 100],
    ];
    focal.lines('S Z=FPEN(100,100,0)', ...corners.map((corner) => `S Z=FPEN(${corner},1)`), 'S Z=FPEN(0,0,0)');
    const marks = Array.from(focal.machine.devices.plotter.marks.contents, (mark) => [markX(mark), markY(mark)]);
    expect(marks).toEqual(expect.arrayContaining([...corners, [115, 105]]));
    expect(marks).toHaveLength(1 + 30 + 50 + 45 + 60 + 30);
    expect(focal.machine.devices.plotter.state).toMatchObject({ x: 0, y: 0, down: false });
  });

  test('FDOT stores the points that are on the tube, and FWIP wipes them', () => {
    const focal = ourFocal({ storageTube: true });
    focal.lines('S Z=FDOT(1,1)+FWIP()', 'S Z=FDOT(1023,FDOT(5,6)+7)+FDOT(1024,0)+FDOT(0,-1)');
    expect(spotsOn(focal.machine)).toEqual([
      [5, 6],
      [1023, 7],
    ]);
  });

  test('FTAP reads a table as people save it, and names a bad number', () => {
    const focal = ourFocal({ pc15: true });
    mount(focal.machine, punchText('Year 1970, height\n"1.5";-2e2\t+.25, 7 # 8\n\n9\n12kg'));
    expect(numbersIn(focal.answer('F I=1,5;T FMOR()*FTAP()'))).toEqual([1.5, -200, 0.25, 7, 9]);
    expect(focal.answer('T FTAP()')).toMatch('THE TAPE HAS A BAD NUMBER');
    expect(focal.answer('T %1,FMOR(),FTAP()')).toBe(' 0\n? THE TAPE HAS NO MORE NUMBERS\n');
  });
});

describe('the programs in FOCAL', () => {
  test.each(PROGRAMS.filter(({ isFocal }) => isFocal))('$id is on its tape as it would be typed', ({ id, source }) => {
    const typed = ourFocal();
    typed.keys(source.replaceAll('\n', '\r'));
    const { origin, words } = entryOf(id).image.blocks.at(-1);
    expect(words.length).toBeGreaterThan(source.length / 2);
    expect(words.map((_, n) => typed.machine.core.peek(origin + n))).toEqual(words);
  });

  const fromTape = (id) => {
    const machine = booting(id);
    machine.run(200 * SECOND, () => machine.devices.teletype.paper.lines.length > 2);
    return talkingTo(machine);
  };

  test.each([
    // NIST's certified values for "Michelso", less 299 and times 1000; then the least, the median and the greatest.
    ['describe', [100, 852.4, 79.0105, 7.9011, 620, 850, 1070]],
    // Anscombe's, to the further places that R's lm gives.
    ['regression', [11, 3.0001, 1.1247, 0.5001, 0.1179, 0.6665, 27.51, 13.7627]],
    // R's anova of PlantGrowth.
    ['anova', [1, 10, 5.032, 2, 10, 4.661, 3, 10, 5.526, 2, 3.7663, 1.8832, 4.8461, 27, 10.4921, 0.3886, 29, 14.2584]],
  ])('%s gives the published figures, and again for a tape of its own', (id, figures) => {
    const focal = fromTape(id);
    expect(numbersIn(focal.opening)).toEqual(figures);
    expect(focal.answer('GO')).toMatch(/^PUT A TAPE/);
    mount(focal.machine, punchText(entryOf(id).data));
    expect(numbersIn(focal.answer('GO'))).toEqual(figures);
  });

  test('the plot puts each star where its formula says', () => {
    const paper = talkingTo(started('wave')).opening.split('\n');
    // The companion knows FOCAL by its greeting.
    expect(paper.reduce(afterLine, NO_SYSTEM)).toMatchObject({ system: 'focal', program: 'focal' });
    const rows = paper.slice(2, -1);
    const wanted = Array.from(
      { length: 25 },
      (_, n) => 6 + Math.floor(15.5 + 15 * Math.exp(-n / 16) * Math.cos(n / 2)),
    );
    expect(rows.map((row) => row.indexOf('*'))).toEqual(wanted);
  });

  test("the fern grows within Barnsley's bounds", () => {
    const machine = started('fern');
    machine.run(8 * SECOND);
    const places = spotsOn(machine).map(([x, y]) => [(x - 490) / 97.5, (y - 20) / 97.5]);
    expect(places.length).toBeGreaterThan(300);
    expect(places.filter(([x, y]) => x < -2.2 || x > 2.7 || y < 0 || y > 10.01)).toEqual([]);
    expect(Math.max(...places.map(([, y]) => y))).toBeGreaterThan(9.5);
  });

  function reign(orders) {
    const focal = talkingTo(started('kingdom'));
    let paper = focal.opening;
    while (paper.endsWith(':')) {
      const [people, sacks, fields] = numbersIn(paper.match(/^PEOPLE.*/gm).at(-1));
      paper += focal.lines(...orders(people, sacks, fields));
    }
    return paper;
  }

  test('the kingdom thrives with care, and is lost by starving it', () => {
    const careful = reign((people, sacks, fields) => {
      const food = Math.min(12 * people, Math.floor(sacks * 0.7));
      const sown = Math.min(fields, 8 * people, sacks - food);
      return [food, sown, Math.min(300, sacks - food - sown)];
    });
    expect(careful).toMatch(/YEAR 10\n[^]*NAME THE RIVER AFTER YOU/);
    expect(reign(() => [-1, 9999, 0, 0, 0])).toMatch(/FROM 0 TO +2400, PLEASE[^]*100 STARVED[^]*TOO FEW ARE LEFT/);
  });
});

test('the arithmetic serves a program of its own, in 4K', () => {
  const machine = started('arithmetic');
  runToHalt(machine, 60);
  const roots = Array.from({ length: 10 }, (_, n) => [n + 1, Number(Math.sqrt(n + 1).toFixed(4))]);
  expect(numbersIn(paperOf(machine))).toEqual(roots.flat());
});
