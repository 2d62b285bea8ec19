import { after, HOUR, later } from '@app/platform';
import { nextWarning } from './deadlines.js';
import type { LifecycleEvent } from './events.js';
import type { Memory } from './standing.js';

/**
 * Moves a running countdown's deadlines off closed days. Null if none has to move.
 *
 * A held one waits for the hold's end: the time held is counted in parts, and each part would
 * otherwise add the closed days that it happened to reach.
 */
export function toOpenDays(
  { isolateAt, destroyAt, isolatedAt, isolationHours, heldSince }: Memory,
  { now, nextOpen }: LifecycleEvent,
): Partial<Memory> | null {
  if (!nextOpen || !isolateAt || !destroyAt || heldSince) return null;
  // Moving it to a time that has passed as well would gain nothing.
  const open = (deadline: Date): Date => (nextOpen(deadline) > now ? nextOpen(deadline) : deadline);
  const awaiting = (deadline: Date) => ({ warnAt: nextWarning(deadline, now), blockedBy: null });

  const isolation = isolatedAt ? isolateAt : open(isolateAt);
  if (isolation > isolateAt) {
    const wholeWindow = after(isolation, (isolationHours ?? 0) * HOUR);
    const destruction = open(later(destroyAt, wholeWindow));
    return { isolateAt: isolation, destroyAt: destruction, ...awaiting(isolation) };
  }
  const destruction = open(destroyAt);
  if (destruction <= destroyAt) return null;
  return { destroyAt: destruction, ...(isolatedAt && awaiting(destruction)) };
}
