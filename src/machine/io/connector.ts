// How a device talks to its like in another machine, its partner. All that crosses is inputs for the partner, so each
// machine stays deterministic. Whoever holds the two machines carries those inputs over, in order and without loss.
import type { Machine } from '../machine';

export const DROP_CAUSES = [
  'rewound',
  'reopened',
  'replaced',
  'unplugged',
  'far-rewound',
  'far-gone',
  'far-replaced',
  'far-unplugged',
] as const;
export type DropCause = (typeof DROP_CAUSES)[number];

const REASONS: Record<DropCause, string> = {
  rewound: 'this machine was rewound',
  reopened: 'this machine was reloaded or reopened',
  replaced: 'another machine has taken the place of this one',
  unplugged: 'it was unplugged here',
  'far-rewound': 'the other machine was rewound',
  'far-gone': 'the other tab was closed or reloaded',
  'far-replaced': 'the other tab has changed its machine',
  'far-unplugged': 'it was unplugged in the other tab',
};

export const sayDropped = (cause: DropCause): string => `The line has dropped: ${REASONS[cause]}.`;

export interface Connector<Own> {
  isJoined(machine: Machine): boolean;
  join: Own;
  drop(cause: DropCause): Own;
  /**
   * Call just after joining. Each call of its result gives the partner's inputs since the last. They are worked out
   * from the state alone, so that a replay sends nothing twice. The end that `leads` gives the other its settings.
   */
  follow(machine: Machine, leads: boolean): () => Own[];
}
