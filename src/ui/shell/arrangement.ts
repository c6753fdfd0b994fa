// How the console, the stage and the guide share a window of any size.
import type { ConsoleForm } from '../console/Console';

export interface Room {
  /** In ems of the root's font, which the projector enlarges. */
  width: number;
  height: number;
  pixelsPerEm: number;
  byTouch: boolean;
  /** A list to choose from, or a lesson's step. */
  guide: 'list' | 'step' | undefined;
  workbench: boolean;
  /** The user wants the switches even beside the workbench. */
  wantsSwitches: boolean;
  enlarged: boolean;
  /** How many panes a lesson's step needs, if it needs none of the console's controls. */
  panesInsteadOfConsole: number;
}

export interface Arrangement {
  /** `desk` has the stage under the console and the guide beside both. `beside` has the console beside the other two. */
  layout: 'desk' | 'column' | 'beside';
  form: ConsoleForm;
  /** How many panes fit well, and how many can be squeezed in. */
  capacity: number;
  most: number;
  /** Panes stand side by side. */
  across: boolean;
  /** A square pane has the guide's place. */
  hasSide: boolean;
}

/** These agree with layout.css. */
const GUIDE_WIDTH = 26;
const CONSOLE_ASPECT = 2.756;
const DESK_OVERHEAD = 19;
const PANE = { width: 30, height: 10.5 };
/** Narrower than this, the full console's legends cannot be read, or its rockers touched. */
const LEAST_FULL_PIXELS = { pointer: 700, touch: 1310 };

const between = (least: number, value: number, most: number): number =>
  Math.max(least, Math.min(most, Math.floor(value)));

function fullConsoleFits({ width, height, pixelsPerEm, byTouch, guide }: Room): boolean {
  const room = Math.min(width - (guide ? GUIDE_WIDTH : 0), (height - DESK_OVERHEAD) * CONSOLE_ASPECT);
  return room * pixelsPerEm >= LEAST_FULL_PIXELS[byTouch ? 'touch' : 'pointer'];
}

function forWorkbench(room: Room): Arrangement {
  const { width, height, wantsSwitches } = room;
  // The projector's type leaves any screen 66 ems or more.
  const isDesk = width >= 66 && width > height;
  const withSwitches = isDesk && !room.byTouch ? 'full' : 'touch';
  const across = !isDesk && width >= 50;
  return {
    layout: isDesk ? 'desk' : 'column',
    form: wantsSwitches ? withSwitches : 'strip',
    capacity: isDesk && !wantsSwitches ? between(1, (height - 31) / PANE.height, 3) : across ? 2 : 1,
    most: 2,
    across,
    hasSide: false,
  };
}

function inColumn({ width, height, guide, panesInsteadOfConsole }: Room): Arrangement {
  const across = width >= 50;
  const form = panesInsteadOfConsole > 1 && !across ? 'strip' : 'touch';
  const left = height - (across ? 50 : 38) - { list: 22, step: 12, none: 0 }[guide ?? 'none'];
  const capacity = across ? (guide === 'list' ? 1 : 2) : between(guide === 'list' ? 0 : 1, left / PANE.height, 2);
  return { layout: 'column', form, capacity, most: capacity === 0 ? 0 : 2, across, hasSide: false };
}

export function arrange(room: Room): Arrangement {
  const { width, height, guide } = room;
  if (room.workbench) return forWorkbench(room);
  if (width < 46 || (width < height && width < 72)) return inColumn(room);
  if (room.enlarged || !fullConsoleFits(room)) {
    const capacity = between(1, (height - (guide ? 26 : 5)) / (1.5 * PANE.height), 2);
    return { layout: 'beside', form: 'touch', capacity, most: 2, across: guide !== undefined, hasSide: false };
  }
  const capacity = between(1, (width - (guide ? GUIDE_WIDTH : 0)) / PANE.width, 3);
  return { layout: 'desk', form: 'full', capacity, most: 3, across: true, hasSide: !guide && width > 1.3 * height };
}

/** In pixels: the least that each layout needs, if the page is not to scroll. */
const LEAST_FRAMES = {
  alone: [
    [720, 480],
    [390, 640],
  ],
  withLesson: [
    [760, 540],
    [390, 820],
  ],
};

/** An embed cannot count on scrolling, so it shrinks until some layout fits its frame. */
export const scaleToFit = (width: number, height: number, withLesson: boolean): number =>
  Math.min(
    1,
    Math.max(...LEAST_FRAMES[withLesson ? 'withLesson' : 'alone'].map(([x, y]) => Math.min(width / x, height / y))),
  );
