import { describe, expect, test } from 'vitest';
import { assembleOrThrow } from '../../src/assembler/assemble';
import { MODELS } from '../../src/machine/config';
import { SECOND, paperOf, press, runToHalt, start } from '../support/machine.js';
import { addressOf, answer, booting, octal, started } from './operator.js';

/** ODT at its prompt, with a program of the user's in memory. */
function debugging(source = ' HLT', options = {}) {
  const machine = started('odt', options);
  const { image, symbols } = assembleOrThrow(source);
  for (const { origin, words } of image.blocks) machine.apply({ kind: 'deposit', address: origin, words });
  answer(machine);
  return { machine, at: (label) => octal(symbols.find(({ name }) => name === label).value) };
}

test('boots from its tape on a PDP-15/10, and debugs a program typed into it', () => {
  const machine = booting('odt');
  expect(machine.config).toEqual(MODELS['15/10']);
  machine.run(200 * SECOND);
  expect(paperOf(machine)).toBe('\n*');
  const paper = answer(machine, '100/740030\n600100\r101B100G') + answer(machine, 'P');
  expect(paper.split('\n')).toEqual([
    '100/ 000000 740030',
    '000101/ 000000 600100',
    '*101B',
    '*100G',
    '',
    'B 000101 000001',
    '*P',
    '',
    'B 000101 000002',
    '*',
  ]);
});

test('opens, changes and steps through words', () => {
  const { machine } = debugging(' 1; 2; 3');
  expect(answer(machine, '101/\n7^^\r/')).toBe(
    '101/ 000002 \n000102/ 000003 7^\n000101/ 000002 ^\n000100/ 000001 \n*/ 000001 ',
  );
  expect([0o100, 0o101, 0o102].map((address) => machine.core.peek(address))).toEqual([1, 2, 7]);
});

test.each(['100/8', '100/5\x7f', '100/1234567', '5\r', '100000/', 'G', 'W', 'P', '7000B', '5A', 'Z'])(
  'refuses %j',
  (keys) => {
    const { machine } = debugging(' 123');
    expect(answer(machine, keys)).toMatch(/\?\n\*$/);
    expect(answer(machine, '100/')).toBe('100/ 000123 ');
  },
);

test('gives the program the AC and link that were typed, and shows what it made of them', () => {
  const { machine } = debugging(' RAL\n HLT');
  expect(answer(machine, 'A21\rL1\r101B100G')).toContain('B 000101 000043');
  expect(answer(machine, 'L\rA\r101/\r')).toBe('L/ 000000 \n*A/ 000043 \n*101/ 740040 \n*');
  answer(machine, 'B100G');
  expect(machine.cpu).toMatchObject({ run: false, pc: 0o102, ac: 0o106 });
});

test('searches under the mask, between the limits', () => {
  const { machine } = debugging(' JMP 5; JMP 6; LAC 5; JMP 7; JMP 10');
  expect(answer(machine, '200005W')).toBe('200005W\n000102/ 200005\n*');
  answer(machine, 'M740000\n101\n103\r');
  expect(answer(machine, '600000W')).toBe('600000W\n000101/ 600006\n000103/ 600007\n*');
});

test('a key stops a long search', () => {
  const { machine } = debugging();
  machine.apply({ kind: 'type', text: '0W', byHand: false });
  machine.run(5 * SECOND);
  machine.apply({ kind: 'type', text: ' ', byHand: true });
  expect(answer(machine)).toMatch(/^[^*]{0,50}\n\*$/);
});

test('START at 7000 takes the breakpoint out of a program that ran away', () => {
  const { machine } = debugging(' JMP .\n 4321');
  answer(machine, '101B100G');
  press(machine, 'stop');
  runToHalt(machine);
  start(machine, addressOf('odt', 'ODT'));
  expect(answer(machine) + answer(machine, '101/')).toBe('\n*101/ 004321 ');
});

describe('proceeding from a breakpoint changes nothing', () => {
  const program = (instruction) => `
	.LOC 10
	VECTOR-1
	.LOC 20
	SUB
	HLT
	.LOC 100
START	LAC (1
	PAX
	LAC (1234
	STL
HERE	${instruction}
	HLT
	HLT
SUB	0
	HLT
	HLT
VECTOR	SUB
CALL	JMS SUB
	.END START`;
  const outcome = ({ cpu: { run, pc, ac, link, mq, xr }, core }) => ({
    ...{ run, pc, ac, link, mq, xr },
    memory: Array.from({ length: 0o200 }, (_, address) => core.peek(address)),
  });
  const INSTRUCTIONS = [
    'TAD VECTOR',
    'SZL',
    'SNL',
    'JMP SUB+1',
    'JMS SUB',
    'JMS* VECTOR',
    'JMS* 10',
    'JMS SUB,X',
    'JMS* VECTOR,X',
    'CAL',
    'CAL*',
    'XCT CALL',
    'MUL; 7',
    'IDIV; 7',
    'LRS 3',
  ];

  test.each(INSTRUCTIONS)('at %s', (instruction) => {
    const [plain, broken] = [false, true].map((breaking) => {
      const { machine, at } = debugging(program(instruction), { eae: true });
      if (breaking) expect(answer(machine, `${at('HERE')}B100G`)).toContain(`B ${at('HERE')} 001234`);
      answer(machine, breaking ? 'BP' : '100G');
      return outcome(machine);
    });
    expect(plain.run).toBe(false);
    expect(broken).toEqual(plain);
  });

  test('for a program that is printing', () => {
    const { machine, at } = debugging(' LAW 332\n TLS\nWAIT TSF\n JMP .-1\n HLT');
    expect(answer(machine, `${at('WAIT')}B100G`)).toContain('\nZ\nB ');
    answer(machine, 'P');
    expect(machine.cpu).toMatchObject({ run: false, pc: 0o105 });
  });

  test('for a program with the interrupt on', () => {
    const { machine, at } = debugging(' ION\nHERE NOP\n NOP\n HLT');
    answer(machine, `${at('HERE')}B100G`);
    expect(machine.cpu.piEnabled).toBe(false);
    answer(machine, 'P');
    expect(machine.cpu).toMatchObject({ run: false, pc: 0o104, piEnabled: true });
  });
});
