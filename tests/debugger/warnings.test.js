import { describe, expect, test } from 'vitest';
import { wiringFor } from '../../src/library/catalogue';
import { punchDeck } from '../../src/media/laboratory/cards';
import { PROGRAMS } from '../library/operator';
import { atTheBench } from './at-the-bench';

const lines = (text) =>
  text
    .split('|')
    .map((line) => line.replace(/^(?:(\w+): )?/, '$1\t'))
    .join('\n');

describe('a warning', () => {
  test.each([
    ['executes-data', 0o101, 0o102, 'LAC A|TAD A|A: 5'],
    ['executes-data', 0o101, 0o102, 'LAC (5|DAC SUM|SUM: 0'],
    ['executes-data', 0o100, 0o101, 'ISZ N|N: -12|HLT'],
    ['executes-data', 0o102, 0o101, 'JMS SUB|SUB: 0|JMP* SUB'],
    ['executes-data', 0o100, 0o101, 'NOP|.ASCII /HELLO/'],
    ['executes-data', 0o100, 0o101, 'NOP|.BLOCK 4'],
    ['executes-data', 0o100, 0o101, 'LAC (200100'],
    ['executes-data', 0o101, 0o102, 'DZM OOPS|NOP|OOPS: HLT'],
    ['runs-off', 0o101, 0o102, 'CLA|IAC'],
    ['runs-off', 0o100, 0o102, 'SKP'],
    ['jumps-to-unset', 0o100, 0o500, 'JMP 500'],
    ['reads-unset', 0o100, 0o102, 'LAC N#|HLT'],
    ['reads-unset', 0o100, 0o500, 'LAC 500|HLT'],
    ['reads-unset', 0o100, 0o500, 'LAC* P|HLT|P: 500'],
    ['reads-unset', 0o100, 0o10, 'DAC* 10|HLT'],
    ['reads-unset', 0o101, 0o104, 'DZM B|LAC B+1|HLT|B: .BLOCK 2'],
    ['reads-unset', 0o101, 0o105, 'AXR 2|LAC T,X|HLT|T: 1|2'],
  ])('%s, from %i to %i: %s', (kind, from, address, text) => {
    const { ledger, run } = atTheBench(lines(text));
    run(0.001);
    expect(ledger.warnings).toEqual([{ kind, from, address }]);
  });

  test("is given where an earlier version's HLT still lies past the end", () => {
    const { ledger, run, operate, load } = atTheBench(lines('CLA|IAC'));
    operate({ kind: 'deposit', address: 0o102, words: [0o740040] });
    load();
    run();
    expect(ledger.warnings).toEqual([{ kind: 'runs-off', from: 0o101, address: 0o102 }]);
  });

  test('can stop the machine: after a read, and in front of data; and is undone by a step back', () => {
    const { ledger, machine, live, tool, run } = atTheBench(lines('LAC N#|IAC|5'), {}, { stopAtWarnings: true });
    run();
    expect([tool.stoppedBy, machine.cpu.pc]).toEqual([{ kind: 'warning', address: 0o100 }, 0o101]);
    run();
    expect([tool.stoppedBy, machine.cpu.pc]).toEqual([{ kind: 'warning', address: 0o101 }, 0o102]);
    live.travel(() => tool.stepBack('instruction'));
    expect(ledger.warnings.map(({ kind }) => kind)).toEqual(['reads-unset']);
  });
});

describe('no warning is raised by', () => {
  test.each([
    ["JMS's first word, and arguments", 'JMS SUB|5|HLT|SUB: .BLOCK 1|LAC* SUB|ISZ SUB|JMP* SUB'],
    ['XCT', 'XCT (IAC|XCT T|HLT|T: 740030'],
    ['a modified address', 'L: LAC T|ISZ L|SZA|JMP L|HLT|T: 1|2|0'],
    ['a built instruction', 'LAC (LAC A|DAC I|I: 0|HLT|A: 1'],
    ['a program in octal', '200105|440100|740200|600100|740040|1|0'],
    ['auto-index', 'LAC (B-1|DAC 10|DAC 11|DZM* 10|LAC* 11|HLT|B: .BLOCK 1'],
    ['the clock and its interrupt', 'LAW -1|DAC 7|CLON|ION|LAC F|SNA|JMP .-2|HLT|F: 0|.LOC 1|ISZ F|CLOF|JMP* 0'],
    ['an API break', 'LAC (404000|ISA|NOP|NOP|HLT|H: 0|DBR|JMP* H|.LOC 40|JMS H'],
    ['CAL', 'CAL 1|HLT|.LOC 21|JMP* 20'],
    ["the EAE's operand", 'LAC (6|MUL|7|HLT'],
    [
      'words from a data channel',
      'LAW -2|DAC 36|LAC (B-1|DAC 37|DSCF|LAC (2|DSFX|DSCN|DSSF|JMP .-1|LAC B|TAD B+1|HLT|B: .BLOCK 2',
    ],
  ])('%s', (_, text) => {
    const { ledger, tool, run } = atTheBench(lines(text), { platters: 1 });
    run();
    expect([ledger.warnings, tool.stoppedBy.kind]).toEqual([[], 'hlt']);
  });

  const BUSY_TURNS = 20;
  const KEYS = {
    tasks: 'SHI',
    odt: '5000/\n\r100/740030\n600100\r101B100GP',
    clock: '1159\r',
    banner: 'HI\r',
    focal: '1.1 F I=1,2;S A(I)=FSQT(I)/3;T A(I)^2\rGO\rW\r',
    lander: '0\r30\r',
  };
  test.each(PROGRAMS.filter(({ isFocal }) => !isFocal))('the library program $id', ({ id, source, needs, signals }) => {
    const { machine, ledger, run, pass, operate } = atTheBench(
      source,
      Object.fromEntries(needs.map((name) => [name, true])),
    );
    for (const input of wiringFor({ signals })) operate(input);
    operate({ kind: 'mount-tape', tape: new TextEncoder().encode('A TAPE\r\n'), label: '' });
    if (id === 'lister')
      operate({ kind: 'mount-cards', deck: punchDeck(new TextEncoder().encode('A CARD\n')), label: '' });
    run(0.1);
    operate(
      { kind: 'type', text: KEYS[id] ?? '12\r', byHand: false },
      { kind: 'switches', switches: { data: 0o400021 } },
    );
    // Waiting costs nothing, so a program that mostly waits is followed for longer.
    for (let turn = 0, busy = 0; turn < 600 && busy < BUSY_TURNS; turn++) {
      pass(0.05);
      if (machine.waitLoop.turnTime === 0) busy++;
    }
    expect(ledger.resident).toBeDefined();
    expect(ledger.counts.instructions).toBeGreaterThan(2);
    expect(ledger.warnings).toEqual([]);
  });
});
