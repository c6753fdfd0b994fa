import type { SyntheticEvent } from 'react';
import { useView } from '../state/view-store';

/** Attributes that make an element explain itself, to the eye on hover or focus and to a screen reader. */
export const explained = (name: string, text: string) => ({
  'data-explain': `${name}: ${text}`,
  'aria-description': text,
});

function explain({ target }: SyntheticEvent): void {
  const source = target instanceof Element ? target.closest('[data-explain]') : null;
  useView.setState({ explanation: source?.getAttribute('data-explain') ?? undefined });
}

/** For an ancestor of everything that explains itself. */
export const explainsChildren = { onPointerOver: explain, onFocus: explain };
