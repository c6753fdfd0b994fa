// A short program for each instruction, which ends at a HLT.
import { floatExample } from './float-examples';
import type { Instruction } from './instructions';

export interface Example {
  text: string;
  /** The option that must be fitted, as a configuration names it. */
  needs: string | undefined;
}

/** In `program`, | parts lines, `$` is the mnemonic, a label ends in a colon, and a HLT is added if there is none. */
type Row = [mnemonics: string, program: string, result?: string, needs?: string];

const SKIPPED = '$|CLC / This is skipped.';
const wait = (skip: string): string => `${skip} / Waits until it is done.|JMP .-1`;

const ROWS: Row[] = [
  ['CAL', '$|HLT|.LOC 20|0 / The way back is saved here.|LAC (5|JMP* 20', 'AC 000005'],
  ['DAC', 'LAC (5|$ BOX|TAD BOX|HLT|BOX: 0', 'AC 000012'],
  ['JMS', 'LAC (5|$ TWICE|$ TWICE|HLT|TWICE: 0 / The way back is saved here.|RCL|JMP* TWICE', 'AC 000024'],
  ['DZM', '$ BOX|LAC BOX|HLT|BOX: 1234', 'AC 000000'],
  ['LAC', '$ BOX|HLT|BOX: 1234', 'AC 001234'],
  ['XOR', 'LAC (14|$ (12', 'AC 000006'],
  ['ADD', "LAC (5|$ (777775 / Minus 2, in one's complement.", 'AC 000003'],
  ['TAD', "LAC (5|$ (-2 / 777776, in two's complement.", 'AC 000003, L 1'],
  ['XCT', '$ OTHER|$ OTHER|HLT|OTHER: IAC', 'AC 000002'],
  ['ISZ', 'LOOP: IAC|$ COUNT|JMP LOOP / Skipped the third time.|HLT|COUNT: -3', 'AC 000003'],
  ['AND', 'LAC (1234|$ (77', 'AC 000034'],
  ['SAD', 'LAC (5|$ (6|CLC / This is skipped.', 'AC 000005'],
  ['JMP', '$ THERE|CLC / This is never reached.|THERE: IAC', 'AC 000001'],
  ['NOP OPR IOT EAE', 'LAC (5|$', 'AC 000005'],
  ['CMA', 'LAC (5|$', 'AC 777772'],
  ['CML STL CCL', 'CLL|$', 'L 1'],
  ['CLL', 'STL|$', 'L 0'],
  ['OAS', 'LAC (400000|$ / Set some DATA switches first.'],
  ['LAS LAT', '$ / Set some DATA switches first.'],
  ['RAL', 'LAC (400001|$', 'AC 000002, L 1'],
  ['RAR', 'LAC (11|$', 'AC 000004, L 1'],
  ['RTL', 'LAC (3|$', 'AC 000014'],
  ['RTR', 'LAC (14|$', 'AC 000003'],
  ['RCL', 'STL|LAC (3|$', 'AC 000006, L 0'],
  ['RCR', 'STL|LAC (6|$', 'AC 000003, L 0'],
  ['IAC', 'LAC (7|$', 'AC 000010'],
  ['TCA', 'LAC (5|$', 'AC 777773'],
  ['HLT XX', 'LAC (5|$ / It halts here.', 'AC 000005'],
  ['SMA SNA', `LAC (-5|${SKIPPED}`, 'AC 777773'],
  ['SZA SPA SKP SKP15 TTS', `CLA|${SKIPPED}`, 'AC 000000'],
  ['SNL SML', `STL|${SKIPPED}`, 'AC 000000'],
  ['SZL SPL', `CLL|${SKIPPED}`, 'AC 000000'],
  ['SWHA', 'LAC (123456|$', 'AC 456123'],
  ['CLA CLAC ECLA', 'LAC (5|$', 'AC 000000'],
  ['CLC', '$', 'AC 777777'],
  ['GLK', 'STL|LAC (1234|$', 'AC 000001'],
  ['LAW', '$ -12 / Minus ten, with no second word.', 'AC 777766'],

  ['PAX', 'LAC (2|$|LAC TABLE,X|HLT|TABLE: 11|22|33', 'AC 000033, XR 000002'],
  ['PAL', 'LAC (5|$', 'LR 000005'],
  ['PXA', 'AXR 5|$', 'AC 000005'],
  ['PXL', 'AXR 5|$', 'LR 000005'],
  ['PLA', 'LAC (5|PAL|CLA|$', 'AC 000005'],
  ['PLX', 'LAC (5|PAL|$', 'XR 000005'],
  ['CLX', 'AXR 5|$', 'XR 000000'],
  ['CLLR', 'LAC (5|PAL|$', 'LR 000000'],
  ['AAS', 'LAC (6|PAL|CLA|$ 2|JMP .-1', 'AC 000006', 'aas'],
  ['AAC', 'LAC (10|$ -3', 'AC 000005'],
  ['AXS', 'LAC (3|PAL|CLA|LOOP: TAD TABLE,X|$ 1|JMP LOOP|HLT|TABLE: 1|2|4', 'AC 000007, XR 000003'],
  ['AXR', '$ 7|$ -2', 'XR 000005'],

  ['OMQ', 'LAC (14|LMQ|LAC (3|$', 'AC 000017'],
  ['OAC', 'LAC (14|LMQ|LAC (3|$', 'MQ 000017'],
  ['CMQ', 'LAC (5|LMQ|$', 'MQ 777772'],
  ['LACQ', 'LAC (5|LMQ|CLA|$', 'AC 000005'],
  ['CLQ', 'LAC (5|LMQ|$', 'MQ 000000'],
  ['LMQ', 'LAC (5|$', 'MQ 000005'],
  ['OSC LACS', 'LAC (10000|NORM / Takes four steps from minus 44.|CLA|$', 'AC 000040'],
  ['ABS', 'LAC (777772 / Minus 5.|$', 'AC 000005'],
  ['SHAL', 'LAC (777772|$', 'AC 777772, L 1'],
  ['GSM', 'LAC (777772 / Minus 5.|$', 'AC 000005, L 1'],
  ['MUL', 'LAC (6|$|7', 'AC 000000, MQ 000052'],
  ['MULS', 'LAC (777771 / Minus 6.|$|7', 'AC 777777, MQ 777725'],
  ['DIV DIVS', 'LAC (21|LMQ|CLA|$|5', 'AC 000002, MQ 000003'],
  ['IDIV', 'LAC (21|$|5', 'AC 000002, MQ 000003'],
  ['IDIVS', 'LAC (777756 / Minus 17.|$|5', 'AC 777775, MQ 777774'],
  ['FRDIV FRDIVS', 'LAC (1|$|4 / The quotient is a quarter.', 'MQ 200000'],
  ['NORM NORMS', 'LAC (10000|$', 'AC 200000'],
  ['LRS', 'LAC (123|$ 3', 'AC 000012, MQ 300000'],
  ['LRSS', 'LAC (400123|$ 3', 'AC 740012, MQ 300000'],
  ['LLS LLSS', 'LAC (300000|LMQ|LAC (12|$ 3', 'AC 000123'],
  ['ALS ALSS', 'LAC (123|$ 3', 'AC 001230'],

  ['SBA DBA EBA', 'EBA|SBA|CLC / Skipped, in bank mode.|DBA|SBA|IAC / Not skipped.', 'AC 000001'],
  [
    'ION IOF INH ENB',
    'INH|ION|LAW 101|TLS / Its flag will interrupt.|ENB|JMP .|.LOC 0|0 / The way back is saved here.|IOF|TCF|HLT',
    'AC 760101',
  ],
  ['IORS CAF', `LAW 101|TLS|${wait('TSF')}|IORS / The printer's flag is set,|CAF|IORS / and now it is not.`],
  [
    'ISA RPL DBK SPI',
    'LAC (400010|ISA / API on, at level 4.|LAC (20|SPI / Level 3 is above that.|CLA / This is skipped.|DBK|RPL',
    'AC 400000',
    'api',
  ],
  ['DBR RES', 'STL|JMS SUB|HLT|SUB: 0|CLL|$|JMP* SUB / The link comes back.', 'L 1'],
  [
    'MPLD MPEU MPSK MPCV',
    'LAC (1000|MPLD|MPEU|JMP USER|.LOC 20|0 / A trap comes here.|MPSK|HLT|MPCV|CLC|HLT|.LOC 1000|USER: DZM 500 / Below the boundary.',
    'AC 777777',
    'protect',
  ],
  ['LDMM RDMM', 'LAC (400000 / Relocation off.|LDMM|CLA|RDMM', 'AC 400000', 'xvm'],
  ['ORMM', 'LAC (400000|LDMM|LAC (5|$', 'AC 400005', 'xvm'],
  ['RDCLK', '$ / Starts the count.|ISZ COUNT|JMP .-1|CLA|$|HLT|COUNT: -1000', undefined, 'xvm'],
  ['CLON CLSF CLOF', `LAW -36 / Thirty ticks.|DAC 7|CLON|${wait('CLSF')}|CLOF|LAC 7`, 'AC 000000', 'clock'],
  ['RSA RSF RRB', `RSA / Put a tape in the reader first.|${wait('RSF')}|RRB`, undefined, 'pc15'],
  ['RCF', `RSA / Put a tape in the reader first.|${wait('RSF')}|CLA|$`, undefined, 'pc15'],
  ['RSB', `$ / Put a tape in the reader first.|${wait('RSF')}|RRB`, undefined, 'pc15'],
  ['PSA PSB PLS', `LAC (25|$|${wait('PSF')}`, undefined, 'pc15'],
  ['PSF PCF', `LAC (25|PSA|${wait('PSF')}|PCF`, undefined, 'pc15'],
  ['KSF KRB', 'KSF / Strike a key on the Teletype.|JMP .-1|KRB'],
  ['KRS', 'KSF / Strike a key on the Teletype.|JMP .-1|$'],
  ['TLS TSF TCF', `LAC (101 / The letter A.|TLS|${wait('TSF')}|TCF`],
  ['ADSM ADSC ADSF ADRB', `CLA / Channel 0.|ADSM|ADSC|${wait('ADSF')}|ADRB`, undefined, 'adc'],
  ['VMSC VMSF VMRB', `CLA / Channel 0, automatic range.|VMSC|${wait('VMSF')}|VMRB`, undefined, 'voltmeter'],
  [
    'VMNX VMRS',
    `LAC (40000 / Channel 0, 10 V range.|VMSC|${wait('VMSF')}|VMNX|${wait('VMSF')}|VMRS`,
    'AC 040001',
    'voltmeter',
  ],
  [
    'IPLD IPST IPCT IPSR IPRD',
    `IPSC / Put the loopback plug in first.|HLT|LAC (1234|IPLD|${wait('IPSR')}|IPRD|${wait('IPST')}|IPCT|HLT`,
    undefined,
    'interprocessor',
  ],
  [
    'IPBO IPBI IPSB IPCB',
    `IPSC / Put the loopback plug in first.|HLT|LAW -2 / Two words,|DAC 22|DAC 26|LAC (FROM-1|DAC 23|LAC (TO-1|DAC 27|IPBO / out|IPBI / and in again.|${wait('IPSB')}|IPCB|HLT|FROM: 12|34|TO: 0|0`,
    undefined,
    'interprocessor',
  ],
  [
    'LNON LNLD LNST LNCT LNSR LNRD LNOF',
    `LNSC / Put the loopback plug in first.|HLT|LNON|LAC (101|LNLD|${wait('LNST')}|LNCT|${wait('LNSR')}|LNRD|LNOF|HLT`,
    undefined,
    'syncLine',
  ],
  ['DALD', 'LAC (1000 / Channel 0, level 1000.|$', undefined, 'dac'],
  ['LXB LYBD SDDF CDDF', `LAC (1000 / The middle.|LXB|LYBD|${wait('SDDF')}|CDDF`, undefined, 'storageTube'],
  ['LYB LXBD', `LAC (1000 / The middle.|LYB|LXBD|${wait('SDDF')}`, undefined, 'storageTube'],
  ['EST', `$|${wait('SDDF')}`, undefined, 'storageTube'],
  ['PLSF PLCF PLPD PLPU', `PLPD|${wait('PLSF')}|PLCF|PLPU|${wait('PLSF')}`, undefined, 'plotter'],
  [
    'PLPR PLPL PLDU PLDD PLUD',
    `PLPD|${wait('PLSF')}|LOOP: PLCF|$|${wait('PLSF')}|ISZ COUNT|JMP LOOP|HLT|COUNT: -100`,
    undefined,
    'plotter',
  ],
];

const BY_MNEMONIC = new Map(ROWS.flatMap((row) => row[0].split(' ').map((mnemonic) => [mnemonic, row])));

/** For the other IOTs. With 0 in AC, none can harm a disk or a tape. */
function plainIot({ sentence }: Instruction): Row {
  const program = sentence.startsWith('Skip') ? 'CLA|$|IAC / AC stays 0 if it skips.' : 'CLA|$';
  return ['', `/ Without its device or option, it does nothing.|${program}`];
}

function layOut(line: string): string {
  if (line.startsWith('/')) return line;
  const [statement, comment] = line.split(' / ');
  const [label, operation] = statement.includes(': ') ? statement.split(': ') : ['', statement];
  const fields = operation.split(' ');
  return [label, ...fields, ...(comment ? [...(fields.length > 1 ? [] : ['']), `/ ${comment}`] : [])].join('\t');
}

export function exampleOf(instruction: Instruction): Example {
  const { mnemonic, kind, code } = instruction;
  const row: Row | undefined =
    kind === 'float' ? ['', ...floatExample(mnemonic, code), 'fp15'] : BY_MNEMONIC.get(mnemonic);
  const [, program, result, needs] = row ?? plainIot(instruction);
  const statements = program.replaceAll('$', mnemonic).split('|');
  if (!statements.some((statement) => /^(HLT|XX)\b/.test(statement))) statements.push('HLT');
  const lines = [...(result ? [`/ It ends with ${result}.`] : []), ...statements.map(layOut)];
  return { text: `${lines.join('\n')}\n`, needs: kind === 'eae' ? 'eae' : needs };
}
