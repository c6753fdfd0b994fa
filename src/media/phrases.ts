// Small pieces of English that messages share.

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en', { maximumFractionDigits: 9 })} ${noun}${count === 1 ? '' : 's'}`;

/** Such as "a; b; and 3 more". */
export function firstFew(items: readonly string[], most: number, mark: string): string {
  const rest = items.length - most;
  return [...items.slice(0, most), ...(rest > 0 ? [`and ${rest} more`] : [])].join(mark);
}

export const asSentence = (clause: string): string => `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
