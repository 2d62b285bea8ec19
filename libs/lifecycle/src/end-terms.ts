import { after, DAY } from '@app/platform';
import { OPEN_STATES, type ResourceState } from './resource-terms.js';
import type { Resource } from './resource.entity.js';

const REMINDERS = [7 * DAY, DAY];

export const NO_END = { endsAt: null, endDueAt: null, endBlockedBy: null };
export const END_FIELDS = ['endsAt', 'endDueAt', 'endBlockedBy'] as const;

/** The next reminder, or else the end itself. */
export const nextEndDueAt = (endsAt: Date, now: Date): Date =>
  REMINDERS.map((lead) => after(endsAt, -lead)).find((at) => at > now) ?? endsAt;

/** Keeps an end in step with the state that its resource has just taken. */
export function followState(resource: Resource, from: ResourceState | null, now: Date): void {
  const { state, endsAt } = resource;
  if (!endsAt) return;
  if (OPEN_STATES.includes(state)) {
    if (from === 'destroying') resource.endDueAt = now;
    return;
  }
  // A destruction may yet be taken back, and billing needs an end that has passed.
  const stands = state === 'destroying' || endsAt <= now;
  Object.assign(resource, NO_END, stands && { endsAt });
}
