import type { Blocker, ResourceState } from '../resource-terms.js';

/** All that the machine remembers of a resource besides its state. Each field is a column. */
export interface Countdown {
  isolateAt: Date | null;
  destroyAt: Date | null;
  /** The policy as it was when these arrears began: customers keep what they were told. */
  isolationHours: number | null;
  billWhileIsolated: boolean;
  /** When the next warning is due. */
  warnAt: Date | null;
  /** When the current isolation really began. */
  isolatedAt: Date | null;
  suspensionConfirmed: boolean;
  blockedBy: Blocker | null;
  /** The latest time for the `destroyed` notice, while it is still owed. */
  announceBy: Date | null;
}

export interface Standing extends Countdown {
  state: ResourceState;
}

export const NO_COUNTDOWN: Countdown = {
  isolateAt: null,
  destroyAt: null,
  isolationHours: null,
  billWhileIsolated: false,
  warnAt: null,
  isolatedAt: null,
  suspensionConfirmed: false,
  blockedBy: null,
  announceBy: null,
};

export const COUNTDOWN_FIELDS = Object.keys(NO_COUNTDOWN) as (keyof Countdown)[];

export const isBilled = ({ state, billWhileIsolated }: Standing): boolean =>
  state === 'active' || state === 'protection' || (state === 'isolated' && billWhileIsolated);

/** When the sweeper must next look. A blocked resource waits for a review, not for a time. */
export function nextDueAt(standing: Standing): Date | null {
  if (standing.blockedBy) return null;
  if (standing.state === 'protection') return standing.warnAt ?? standing.isolateAt;
  if (standing.state === 'isolated') return standing.warnAt ?? standing.destroyAt;
  return standing.announceBy;
}
