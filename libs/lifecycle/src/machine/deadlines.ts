import { after, HOUR, later, present } from '@app/platform';
import type { Policy } from '../policies/policy.js';
import { type Countdown, NO_COUNTDOWN } from './standing.js';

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

export function startCountdown(policy: Policy, now: Date): Countdown {
  const isolateAt = after(now, policy.protectionHours * HOUR);
  return {
    ...NO_COUNTDOWN,
    isolateAt,
    destroyAt: after(isolateAt, policy.isolationHours * HOUR),
    isolationHours: policy.isolationHours,
    billWhileIsolated: policy.billWhileIsolated,
    warnAt: nextWarning(isolateAt, now),
  };
}

function awaitDestruction(destroyAt: Date, now: Date): Partial<Countdown> {
  return { destroyAt, warnAt: nextWarning(destroyAt, now), blockedBy: null };
}

/** An isolation that takes effect late still lasts its whole window. */
export function isolateFrom(countdown: Countdown, now: Date): Partial<Countdown> {
  const destroyAt = present(countdown.destroyAt, 'a destruction deadline');
  if (!isLate(now, countdown.isolateAt)) return awaitDestruction(destroyAt, now);
  const window = present(countdown.isolationHours, 'an isolation window') * HOUR;
  return awaitDestruction(later(destroyAt, after(now, window)), now);
}

export const reprieve = (now: Date): Partial<Countdown> =>
  awaitDestruction(after(now, REPRIEVE), now);
