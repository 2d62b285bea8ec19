import { after, HOUR, later, present } from '@app/platform';
import type { Policy } from '../policies/policy.js';
import { type Memory, NO_COUNTDOWN } from './standing.js';

type Change = Partial<Memory>;

const WARNING_HOURS = [72, 24];
const TOLERATED_DELAY = HOUR;
const REPRIEVE = 24 * HOUR;

export const hasReached = (now: Date, instant: Date | null): boolean =>
  instant !== null && now.getTime() >= instant.getTime();

export const isLate = (now: Date, deadline: Date | null): boolean =>
  deadline !== null && now.getTime() - deadline.getTime() > TOLERATED_DELAY;

/** Warnings whose time has passed are left out: the notice sent now names the same deadline. */
export function nextWarning(deadline: Date | null, now: Date): Date | null {
  if (!deadline) return null;
  const warnings = WARNING_HOURS.map((hours) => after(deadline, -hours * HOUR));
  return warnings.find((warning) => !hasReached(now, warning)) ?? null;
}

const destroyAtOf = (memory: Memory): Date => present(memory.destroyAt, 'a destruction deadline');

const isolationOf = (memory: Memory): number =>
  present(memory.isolationHours, 'an isolation window') * HOUR;

function awaitIsolation(isolateAt: Date, destroyAt: Date, now: Date): Change {
  return { isolateAt, destroyAt, warnAt: nextWarning(isolateAt, now), blockedBy: null };
}

function awaitDestruction(destroyAt: Date, now: Date): Change {
  return { destroyAt, warnAt: nextWarning(destroyAt, now), blockedBy: null };
}

export function startCountdown(memory: Memory, policy: Policy, start: Date, now: Date): Change {
  const { protectionHours, isolationHours, billWhileIsolated } = policy;
  const isolateAt = after(start, protectionHours * HOUR);
  const destroyAt = after(isolateAt, isolationHours * HOUR);
  return {
    ...NO_COUNTDOWN,
    ...awaitIsolation(isolateAt, later(destroyAt, memory.safeUntil ?? destroyAt), now),
    isolationHours,
    billWhileIsolated,
    // Only the time held in arrears moves the deadlines.
    heldSince: memory.heldSince && later(memory.heldSince, start),
  };
}

/** An isolation that takes effect late still lasts its whole window. */
export function isolateFrom(memory: Memory, now: Date): Change {
  const destroyAt = destroyAtOf(memory);
  if (!isLate(now, memory.isolateAt)) return awaitDestruction(destroyAt, now);
  return awaitDestruction(later(destroyAt, after(now, isolationOf(memory))), now);
}

export const reprieve = (now: Date): Change => awaitDestruction(after(now, REPRIEVE), now);

/** Moves the deadlines that are still ahead. */
function postpone(memory: Memory, milliseconds: number, now: Date): Change {
  const { isolateAt, destroyAt, isolatedAt } = memory;
  if (!isolateAt || !destroyAt) return {};
  if (isolatedAt) return awaitDestruction(after(destroyAt, milliseconds), now);
  return awaitIsolation(after(isolateAt, milliseconds), after(destroyAt, milliseconds), now);
}

/** Whatever ends a wait leaves a day before a destruction, as a late one does. */
export function leaveADay(memory: Memory, now: Date): Change {
  if (!memory.isolatedAt) return {};
  return awaitDestruction(later(destroyAtOf(memory), after(now, REPRIEVE)), now);
}

/** A deadline that has passed while something blocked it is extended from now. */
export function extendBy(memory: Memory, hours: number, now: Date): Change {
  const deadline = present(memory.isolatedAt ? memory.destroyAt : memory.isolateAt, 'a deadline');
  const overdue = now.getTime() - deadline.getTime();
  if (overdue < 0) return postpone(memory, hours * HOUR, now);
  const extended = { ...memory, ...postpone(memory, overdue + hours * HOUR, now) };
  return { ...extended, ...leaveADay(extended, now) };
}

/** Moves the deadlines by the time held so far, if there is a hold. */
export function countTimeHeld(memory: Memory, now: Date): Change {
  const { heldSince, heldUntil } = memory;
  if (!heldSince) return {};
  const end = heldUntil && heldUntil < now ? heldUntil : now;
  return {
    ...postpone(memory, Math.max(0, end.getTime() - heldSince.getTime()), now),
    heldSince: now,
  };
}

/** Serves for `hours`, and then isolates for at least a whole window. */
export function restoreFor(memory: Memory, hours: number, now: Date): Change {
  const isolateAt = after(now, hours * HOUR);
  const destroyAt = later(destroyAtOf(memory), after(isolateAt, isolationOf(memory)));
  return {
    ...awaitIsolation(isolateAt, destroyAt, now),
    isolatedAt: null,
    suspensionConfirmed: false,
  };
}
