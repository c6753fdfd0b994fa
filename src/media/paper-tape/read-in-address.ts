// A read-in tape does not say where it loads, but its jumps give it away: they only make sense at one address.
import { INDEXED, INDIRECT, IOT, JMP, JMS, opcodeOf } from '../../isa/opcodes';
import { BANK_OFFSET, PAGE_OFFSET } from '../../isa/word';

export interface Placement {
  address: number;
  bank: boolean;
}

const HLT = 0o740040;
const SETS_INDEX = [0o721000, 0o731000, 0o735000];

const isJump = (word: number): boolean => opcodeOf(word) === JMP || opcodeOf(word) === JMS;
const isDirect = (word: number, opcode: number): boolean => opcodeOf(word) === opcode && !(word & INDIRECT);
const isFlagTest = (word: number): boolean => opcodeOf(word) === IOT && (word & 0o30007) === 1;

/** Jumps with bit 5 set, in a program that never loads XR, are 13-bit addresses. */
function needsBankMode(body: readonly number[]): boolean {
  if (body.length > PAGE_OFFSET) return true;
  return !body.some((word) => SETS_INDEX.includes(word)) && body.some((word) => isJump(word) && word & INDEXED);
}

function score(body: readonly number[], jumps: readonly number[], base: number, reach: number): number {
  let total = 0;
  jumps.forEach((at, rank) => {
    const word = body[at];
    const target = (word & reach) - base;
    if (target < 0 || target >= body.length) return;
    const vacant = body[target] === 0 || body[target] === HLT;
    let points = 1;
    if (isDirect(word, JMS) && vacant) points += 4;
    if (isDirect(word, JMP) && vacant) points -= 1;
    if (isDirect(word, JMP) && target === at - 1 && isFlagTest(body[target])) points += 8;
    if (isDirect(word, JMP) && at - target > 0 && at - target < 16) points += 1;
    // A program may carry code that it copies elsewhere, so its first jumps count for most.
    total += (points * 20) / (20 + rank);
  });
  return total;
}

export function suggestPlacement(words: readonly number[]): Placement {
  const last = words[words.length - 1];
  const body = words.slice(0, -1);
  const bank = needsBankMode(body);
  const reach = bank ? BANK_OFFSET : PAGE_OFFSET;
  const jumps = body.flatMap((word, at) => (isJump(word) ? [at] : [])).slice(0, 2000);
  const entry = isDirect(last, JMP) ? last & reach : undefined;

  let best = { base: entry ?? 0o100, total: -Infinity };
  for (let base = 0; base + body.length <= reach + 1; base++) {
    if (entry !== undefined && (entry < base || entry >= base + Math.max(1, body.length))) continue;
    // Among equals, a program starts at its first word, or at the customary 100.
    const usual = base === (entry ?? 0o100) ? 0.5 : 0;
    // Loaders and bootstraps end at the very top.
    const atTop = body.length > 16 && base + body.length === reach + 1 ? 6 : 0;
    const total = score(body, jumps, base, reach) + usual + atTop;
    if (total > best.total) best = { base, total };
  }
  const upperPage = entry !== undefined && !bank ? last & INDEXED : 0;
  return { address: best.base | upperPage, bank };
}
