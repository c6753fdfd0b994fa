// What the style sheets also ask of the user's screen.

const matches = (query: string): boolean => globalThis.matchMedia?.(query).matches ?? false;

export const wantsCalm = (): boolean => matches('(prefers-reduced-motion: reduce)');

/** Focus in a field then brings up a keyboard, over half of the page. */
export const isTouchScreen = (): boolean => matches('(pointer: coarse)');

/** As in toolbar.css, which then puts the tools behind a button. */
export const isNarrow = (): boolean => matches('(width < 800px)');
