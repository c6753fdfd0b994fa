// Follows the window and what is open in it.
import { useSyncExternalStore } from 'react';
import { isTouchScreen } from '../state/screen';
import { useStage } from '../state/stage-store';
import { isEmbedded, useView } from '../state/view-store';
import { arrange, scaleToFit, type Arrangement } from './arrangement';
import { panesNamed } from './panes';

/** Laying out for this font size, here and not in CSS, lets the arrangement be known before anything is drawn. */
function fontSize(width: number, height: number, projecting: boolean): number {
  if (projecting) return Math.max(14, Math.min(0.015 * width, 0.027 * height));
  return Math.max(14, Math.min(0.0086 * width, 0.0165 * height, 22));
}

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

let steadyHeight = { width: 0, height: 0 };

/** A phone's keyboard may shorten the window, which must not rearrange the page under the typist. */
function windowSize(): string {
  const typing = document.activeElement?.matches('input, textarea, [contenteditable]') ?? false;
  const isKeyboard = typing && innerWidth === steadyHeight.width && isTouchScreen();
  steadyHeight = { width: innerWidth, height: isKeyboard ? Math.max(innerHeight, steadyHeight.height) : innerHeight };
  return `${steadyHeight.width} ${steadyHeight.height}`;
}

export interface Page extends Arrangement {
  pixelsPerEm: number;
  /** Below 1 only for an embed in a small frame. */
  scale: number;
}

export function useArrangement(): Page {
  const [width, height] = useSyncExternalStore(onResize, windowSize).split(' ').map(Number);
  const panel = useView((state) => state.panel);
  const projecting = useView((state) => state.projecting);
  const wantsSwitches = useView((state) => state.wantsSwitches);
  const pointed = useView((state) => state.pointed);
  const inStep = useStage((state) => state.holdsTask);
  const enlarged = useStage((state) => state.enlarged !== undefined);

  const hasGuide = panel !== undefined && panel !== 'workbench';
  const scale = isEmbedded ? scaleToFit(width, height, hasGuide) : 1;
  const pixelsPerEm = fontSize(width, height, projecting);
  const panes = panesNamed(pointed);
  const arrangement = arrange({
    width: width / scale / pixelsPerEm,
    // An embed has no toolbar, rail or explanations.
    height: height / scale / pixelsPerEm + (isEmbedded ? 7 : 0),
    pixelsPerEm,
    byTouch: isTouchScreen() && !projecting,
    guide: hasGuide ? (inStep || panel === 'companion' ? 'step' : 'list') : undefined,
    workbench: panel === 'workbench',
    wantsSwitches,
    enlarged,
    // A system is worked from its Teletype and its drives, and choosing a tape needs no rockers either.
    panesInsteadOfConsole:
      panel === 'companion' || panel === 'library' ? 2 : panes.length === pointed.length ? panes.length : 0,
  });
  return { ...arrangement, pixelsPerEm, scale };
}
