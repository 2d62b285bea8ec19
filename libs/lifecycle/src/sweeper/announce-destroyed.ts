import { groupBy } from '@app/platform';
import { hasReached } from '../machine/deadlines.js';
import type { Moment } from '../moment.js';
import type { Resource } from '../resource.entity.js';

/**
 * Confirmations come one by one. The notice waits, briefly, for the account's other destructions,
 * so that one notice tells of them all.
 */
export function announceDestroyed(moment: Moment, resources: Resource[]): void {
  const ending = resources.filter(({ state }) => state === 'destroying' || state === 'destroyed');
  for (const [accountId, siblings] of groupBy(ending, (resource) => resource.accountId)) {
    // The coming review may destroy a port that this moment has freed.
    if (moment.toReview.has(accountId)) continue;
    const allConfirmed = siblings.every(({ state }) => state === 'destroyed');
    const waitedEnough = siblings.some(({ announceBy }) =>
      hasReached(moment.locked.now, announceBy),
    );
    if (!allConfirmed && !waitedEnough) continue;
    for (const resource of siblings) moment.send(resource, { type: 'announce' });
  }
}
