// For each built-in challenge: what would give it away, and what students might do, rightly and wrongly.
const from = (address) => `switch address ${address}; press start; wait 0.05`;
const program = (address, words) => `deposit ${address} ${words}; ${from(address)}`;

const edited = (keys, lever) => `type "${keys}P\\r"; run; switch tty-punch ${lever}; press cont; run`;

export const ANSWERS = {
  octal: { secrets: ['53000'], right: ['switch data 53000'], wrong: ['switch data 52777', 'switch data 52000'] },
  memory: {
    secrets: ['205'],
    right: ['deposit 205 205'],
    wrong: ['deposit 206 205', 'deposit 205 205; deposit 200 205'],
  },
  'first-program': {
    secrets: ['40200'],
    right: [
      program(77, '200103 340104 040200 740040'),
      program(4000, '200104 340103 040200 740040'),
      `deposit 102 600105; deposit 105 040200 740040; ${from(100)}`,
      'deposit 300 200103 340104 040200 740040; set pc 300; press cont; run',
      `switch sing-inst on; ${program(110, '200103 340104 040200 740040')}`,
    ],
    wrong: [
      'deposit 200 11',
      `deposit 200 11; ${from(100)}`,
      program(100, '200103 340104 040200 740040'),
      program(110, '200103 340104 040200'),
      program(110, '040200 740040'),
      program(110, '200103 240104 040200 740040'),
      program(110, '200113 040200 740040 11'),
      `set ac 0; ${program(110, '340103 340104 040200 740040')}`,
    ],
  },
  'fetch-execute': {
    secrets: ['DEFER 2'],
    right: [`switch data 104${'; press cont; run'.repeat(5)}`],
    wrong: ['press cont; run; '.repeat(5), `switch data 104${'; press cont; run'.repeat(6)}`],
  },
  complement: {
    secrets: ['200200', '340201'],
    right: [program(500, '200200 740001 740030 340201 740040'), program(40, '200201 740031 340200 740031 740040')],
    wrong: [
      'set ac 24',
      program(100, '200200 740001 340201 740040'),
      program(100, '200201 740031 340200 740040'),
      program(100, '200200 740001 300201 740040'),
    ],
  },
  loops: {
    secrets: ['725002'],
    right: [`deposit 105 725002; ${from(100)}`, program(300, '200200 340202 740040')],
    wrong: [from(100), `deposit 105 725003; ${from(100)}`, program(300, '200203 740040')],
  },
  subroutines: {
    secrets: ['77'],
    right: [program(200, '200104 100105 100105 100105 740040'), `deposit 106 742010; deposit 102 744010; ${from(100)}`],
    wrong: [`deposit 104 6; ${from(100)}`, `deposit 106 742010; ${from(100)}`, program(200, '200202 740040 30')],
  },
  teletype: { secrets: ['Q'], right: ['type "Q"; wait 0.4'], wrong: ['type "U"; wait 0.4'] },
  'paper-tape': {
    secrets: ['17752'],
    right: ['press stop; switch address 17752; press examine-this'],
    wrong: ['press stop; switch data 700144; press deposit-this', 'switch address 17752; press examine-this'],
  },
  interrupts: {
    secrets: ['400020'],
    right: [`deposit 104 400020; ${from(100)}`],
    wrong: ['400040', '400010', '20', '400000'].map((word) => `deposit 104 ${word}; ${from(100)}; wait 1.1`),
  },
  protection: {
    secrets: ['141010'],
    right: [
      `deposit 1001 141010 0; ${from(1000)}`,
      program(2000, '750000 041010 0'),
      `${from(1000)}; ${program(1000, '141010 0')}`,
    ],
    wrong: [
      program(1000, '141010 740040'),
      program(500, '141010 0'),
      `deposit 1010 0; ${program(1000, '0')}`,
      `switch prot off; ${program(1000, '141010 0')}`,
    ],
  },
  'data-channel': {
    secrets: ['777776', '377'],
    right: [`deposit 36 777776 377; deposit 106 2; ${from(100)}`],
    wrong: [
      'deposit 400 333 444',
      `deposit 36 777776 377; ${from(100)}`,
      `deposit 36 777774 375; ${from(100)}`,
      `deposit 36 777774 377; deposit 106 2; ${from(100)}`,
    ],
  },
  fortran: { secrets: ['_SQ'] },
  focal: {
    secrets: ['4900'],
    right: ['type "T 24*25*49/6\\r"; wait 5', 'type "F K=1,24\\073S Q=Q+K^2\\rT %8.04,Q\\r"; wait 8.'],
    wrong: ['type "F K=1,23\\073S Q=Q+K^2\\rT Q\\r"; wait 8.', 'type "T 24^2\\r"; wait 5'],
  },
  'real-time': {
    secrets: ['2.5'],
    right: [`signal 0 2.5V; ${from(100)}`],
    wrong: [`signal 0 5V; ${from(100)}`, `deposit 200 4000 4000 4000 4000; ${from(100)}`],
  },
  talking: {
    secrets: ['777775', '477'],
    right: [`deposit 26 777775 477; ${from(100)}`],
    wrong: ['deposit 500 111 222 333', `deposit 26 777775 500; ${from(100)}`, `deposit 26 777776 477; ${from(100)}`],
  },
  compact: {
    secrets: ['-6'],
    right: [edited('1C\\rGO LAW -6\\r.\\r', 'on')],
    wrong: [edited('', 'on'), edited('S/3/6/\\r', 'off')],
  },
};

/** A secret by itself, or with the zeros that a read-out puts before it. */
export const secretsIn = (id, text) =>
  ANSWERS[id].secrets.filter((secret) => new RegExp(`(?<![\\w.])0*${secret.replace('.', '\\.')}(?!\\w)`).test(text));
