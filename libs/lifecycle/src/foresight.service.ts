import type { Account } from '@app/accounts';
import { groupBy, later, type Store } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { hasReached } from './machine/deadlines.js';
import type { Happening } from './machine/events.js';
import { foresee, type ForeseenStep, type Outlook } from './machine/foresee.js';
import { DEFAULT_POLICIES } from './policies/policy.js';
import { liveChannelsOn } from './ports.js';
import { LIVE_STATES } from './resource-terms.js';
import { Resource } from './resource.entity.js';

export type ComingStep = ForeseenStep & { resourceId: string };

/** How the next bill will leave the account. */
export interface NextBill {
  at: Date;
  inArrears: boolean;
}

@Injectable()
export class Foresight {
  /** Returns what tells the account's coming steps, in order of time, if nobody pays. */
  async prepare(
    store: Store,
    account: Account,
    now: Date,
  ): Promise<(bill?: NextBill) => ComingStep[]> {
    const own = await store.select(
      Resource,
      'WHERE account_id = $1 AND state = ANY($2) ORDER BY id',
      [account.id, LIVE_STATES],
    );
    const channels = await liveChannelsOn(
      store,
      own.filter(({ kind }) => kind === 'port').map(({ id }) => id),
    );
    const carried = groupBy(channels, ({ parentId }) => parentId);
    const owes = account.arrearsSince !== null;

    return (bill) => {
      const turn = bill?.inArrears === !owes ? bill : undefined;
      const stepsOf = (resource: Resource): ForeseenStep[] => {
        const isOwn = resource.accountId === account.id;
        const freeAt = goneAt(carried.get(resource.id) ?? []);
        const happenings: Outlook['happenings'] = freeAt ? [{ at: freeAt }] : [];
        if (turn && isOwn) happenings.push({ at: turn.at, happening: reactionTo(turn, resource) });
        return foresee(resource, {
          now,
          happenings: happenings.sort(byTime),
          circumstancesAt: (at) => ({
            inArrears: isOwn
              ? owes !== hasReached(at, turn?.at ?? null)
              : resource.state !== 'active',
            carriesLiveChannels: !hasReached(at, freeAt),
          }),
        });
      };
      /** When the last of these channels is destroyed, or null if one of them stays. */
      const goneAt = (live: Resource[]): Date | null =>
        live.reduce<Date | null>((last, channel) => {
          const at =
            channel.state === 'destroying'
              ? now
              : stepsOf(channel).find(({ to }) => to === 'destroying')?.at;
          return last && at ? later(last, at) : null;
        }, now);
      return own
        .flatMap((resource) =>
          stepsOf(resource).map((step) => ({ ...step, resourceId: resource.id })),
        )
        .sort(byTime);
    };
  }
}

const byTime = (a: { at: Date }, b: { at: Date }): number => a.at.getTime() - b.at.getTime();

function reactionTo({ inArrears }: NextBill, { kind }: Resource): Happening | undefined {
  const policy = DEFAULT_POLICIES[kind];
  if (!inArrears) return { type: 'arrears_cleared' };
  return policy ? { type: 'arrears', policy } : undefined;
}
