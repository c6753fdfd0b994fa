// The built-in lessons, read in order, use no word of the trade before the sentence that says what it means.
import { expect, test } from 'vitest';
import { isControl } from '../../src/lessons/controls';
import { parseLesson } from '../../src/lessons/parse-lesson';
import { shortfall } from '../../src/lessons/wording';
import { LESSON_FILES } from '../../src/library/lesson-files';

/** Quoted from the lessons, with each new term in brackets. Every mnemonic and register must be here. */
const INTRODUCTIONS = `
A [bit] is a 0 or a 1 | is a [word] of 18 bits | called [rocker]s | is called [octal] | To [deposit] a word is to store it in [memory]
The [MEMORY BUFFER] lamps show | is called the [carry] | of a word is its [address] | To [examine] a word is | A [register] is a place
The register [OA] remembers | An [instruction] is a word that | a [program] is a list | [LAC] copies a word to the register [AC]
[TAD] adds | [HLT] [halt]s | the [code] 20 means | is a [label]: | [DAC] deposits | The [processor] is the part | register [PC] holds
called [major state]s | The first, [FETCH], brings | into the register [MI] | is its [data path] | The register [IR] keeps
[EXEC], [execute]s the instruction | has three [time state]s | through the register [MO] | the [adder], the V-shaped part
a [pointer]: a word that | extra major state, [DEFER] | [CMA] flips | called [one's complement] | [ADD], code 30 | [two's complement], flips
[TCA] does both | the [link], a register | [CLA] clears | [JMP] [jump]s: | makes a [loop] | [ISZ] adds 1 | it [skip]s: | in the major state [INC]
the [index] register, [XR] | [CLX] clears | [PAL] copies | limit register, [LR] | [AXS] 1 adds | A [subroutine] is a piece | [JMS] calls one
it saves the [way back] | [RCL], in this one, doubles | A [device] is a machine | the [Teletype] is one | [TLS], 700406, which sends
[NOP] does nothing | A [flag] is a bit | [TSF], 700401, skips | [KSF] skips | [KRB] reads | holes in [paper tape] | The [punch] makes them
the [reader] senses | A [frame] is one row | [PSA], 700204, which | [IAC] adds 1 | [RSB], 700144, which | [RRB], 700112, brings
A [loader] is a program | called [bootstrap]ping | instruction [ION], any flag causes an [interrupt] | is the [handler]
interrupt, [API], has eight [level]s | [ISA] gives | the [clock], a device of level 3, with [CLON] | stops it with [CLOF] | [DBR], which ends
A [monitor] is a program | [DZM], which deposits zero | In [user mode], a program | called the [boundary] | [MPLD], 701704, which
causes a [trap]: | is [CAL], the word | A [disk] keeps | a data [channel], which | [DSCC] clears | [DLAL] gives | [DSFX]![DSCN] gives
[DSSF] skips | [IOA], the address | memory is a [cycle] | lamp [DCH] ACTIVE glows | [DOS]-15 is a whole monitor | To [boot] a monitor
An [assembler] is a program that | DEC's [COMPACT] system | [LAW] -3 puts
That is a [prompt]: | A [file] is a text | [PIP] is the program | [FORTRAN] is a language | A [compiler] turns | loader is called [GLOAD]
An A/D [converter] turns | [ADSC] starts it, [ADSF] skips on its flag, and [ADRB] reads | 2 [hertz]: it rises | a [sample], one measurement
[CLSF] skips | [AND] keeps | [DALD] sends | in [pulse]s, short kicks | [ADIM], a code | [ADAM] has the channel | That is one [sweep]
[FOCAL] is a language | a number is a [variable]
[IPLD] sends the word | [IPSR] skips when | [IPRD] takes it | [IPST] skips once | called a [handshake] | [LNON] turns the line on
[LNLD] sends | [LNSR] skips when | [LNRD] reads it | is called [synchronous] | with a [checksum]: | [IPBI] takes one in | [IPSB] skips once
[accumulator] [stack] [microsecond] [operand] [opcode] [bus] [byte]`
  .trim()
  .split(/ \| |\n/);

/** The last line's words are never introduced, so they may never be used. */
const TERMS = INTRODUCTIONS.flatMap((marked) =>
  [...marked.matchAll(/\[(.+?)\]/g)].map(([, term]) => ({ term, quote: marked.replace(/[[\]]/g, '') })),
);

/** What is printed on the console needs no introduction, nor does what the student is told to type. */
const ON_THE_CONSOLE =
  /\b(DEC|RUN|NEXT|DEPOSIT|EXAMINE|ACTIVE|SING|STEP|INST|TIME|THIS|READ|IN|REG|GROUP|MEMORY|BUFFER|END)\b/;

/** Everything that a student can be shown, in the order in which they can see it. A step's title heads its first paragraph. */
function passagesOf(lesson) {
  const labels = lesson.steps.flatMap(({ program }) => program?.source.match(/^[A-Z]+/gm) ?? []);
  return lesson.steps.flatMap((step, n) => {
    const { title, paragraphs, question, listing, checks, mistakes, hints, explanation, isChallenge, goal } = step;
    const goals = isChallenge || goal ? [] : checks.filter(({ subject }) => subject.of !== 'paper');
    return [
      ...paragraphs,
      title,
      ...(listing?.words.map(({ source }) => source) ?? []),
      question?.text ?? '',
      goal ?? '',
      ...goals.map((check) => shortfall(check, '000000').replace(/FETCH|EXEC/, '')),
      ...mistakes.map(({ message }) => message),
      ...hints,
      ...explanation,
    ].map((text) => ({ text, labels, place: `${lesson.title}, step ${n + 1}` }));
  });
}

const passages = Object.values(LESSON_FILES).flatMap((text) => passagesOf(parseLesson(text)));
const unmarked = ({ text }) => text.replaceAll('`', '');

test('no term is used before the paragraph that introduces it', () => {
  const faults = TERMS.flatMap(({ term, quote }) => {
    const pattern = /^[A-Z ]+$/.test(term)
      ? new RegExp(`\\b${term}\\b`)
      : new RegExp(`\\b(${term}|${term[0].toUpperCase()}${term.slice(1)})(s|es|ed|d|ing|ping)?\\b`);
    const first = passages.find((passage) => pattern.test(unmarked(passage)));
    if (!first) return quote.includes('accumulator') ? [] : [`${term} is never used`];
    return unmarked(first).includes(quote) ? [] : [`${term}, in ${first.place}: ${first.text}`];
  });
  expect(faults).toEqual([]);
});

test('every name in capitals is a term, a control or a label', () => {
  const faults = passages.flatMap(({ text, labels, place }) => {
    const typed = /FORTRAN|FOCAL/.test(place) ? text.replace(/`.*?`/g, '') : text;
    const isKnown = (name) =>
      TERMS.some(({ term }) => term === name) || labels.includes(name) || isControl(name) || ON_THE_CONSOLE.test(name);
    return (typed.match(/\b[A-Z]{2,}\b/g) ?? []).filter((name) => !isKnown(name)).map((name) => `${name}, in ${place}`);
  });
  expect(faults).toEqual([]);
});
