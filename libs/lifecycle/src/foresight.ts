import { Account } from '@app/accounts';
import { isPort } from '@app/kinds';
import { groupBy, later, type Store, unique } from '@app/platform';
import { Calendar } from './calendar/calendar.js';
import { hasReached } from './machine/deadlines.js';
import type { Arrears, Happening, NextOpen } from './machine/events.js';
import { foresee, type ForeseenStep, type Outlook } from './machine/foresee.js';
import { Policies } from './policies/policies.js';
import { liveChannelsOn } from './ports.js';
import { LIVE_STATES, MONEY_BLOCKERS } from './resource-terms.js';
import { Resource } from './resource.entity.js';

export type ComingStep = ForeseenStep & { resourceId: string };

/** How the next bill will leave the account, when it falls due. */
export interface NextBill {
  at: Date;
  inArrears: boolean;
}

/** One account's coming steps if nobody pays. What waits for an operator now is taken to go on waiting. */
export class Foresight {
  private constructor(
    private readonly account: Account,
    private readonly now: Date,
    readonly own: Resource[],
    private readonly carried: Map<string | null, Resource[]>,
    private readonly policies: Policies,
    private readonly calendars: Map<string, NextOpen | undefined>,
  ) {}

  /** The other accounts whose channels run on this port. */
  tenantsOn({ id }: Resource): string[] {
    const owners = (this.carried.get(id) ?? []).map(({ accountId }) => accountId);
    return unique(owners).filter((owner) => owner !== this.account.id);
  }

  /** With `ownOnly`, tenants' channels are left out, whose fate would tell of their debts. */
  static async of(store: Store, account: Account, now: Date, ownOnly = false): Promise<Foresight> {
    const own = await store.select(
      Resource,
      'WHERE account_id = $1 AND state = ANY($2) ORDER BY id',
      [account.id, LIVE_STATES],
    );
    const ports = own.filter(isPort).map(({ id }) => id);
    const channels = (await liveChannelsOn(store, ports)).filter(
      ({ accountId }) => !ownOnly || accountId === account.id,
    );
    const owners = unique([account.id, ...channels.map(({ accountId }) => accountId)]);
    return new Foresight(
      account,
      now,
      own,
      groupBy(channels, ({ parentId }) => parentId),
      await Policies.read(store, owners, [account]),
      await readCalendars(store, owners),
    );
  }

  /** In order of time. */
  steps(bill?: NextBill): ComingStep[] {
    const turn = bill?.inArrears === !this.account.arrearsSince ? bill : undefined;
    return this.own
      .flatMap((resource) =>
        this.stepsOf(resource, turn).map((step) => ({ ...step, resourceId: resource.id })),
      )
      .sort(byTime);
  }

  /** When arrears stop a resource's billing, by its own isolation or by its port's. */
  billedUntil(bill?: NextBill): (resource: Resource) => Date | undefined {
    const steps = groupBy(this.steps(bill), ({ resourceId }) => resourceId);
    return ({ id, parentId }) => {
      const own = steps.get(id) ?? [];
      const cut = steps.get(parentId ?? '')?.find(({ to }) => to === 'isolated');
      const isolatedFirst = cut && own.some(({ to, at }) => to === 'isolated' && at <= cut.at);
      return cut && !isolatedFirst ? cut.at : own.find(({ billed }) => !billed)?.at;
    };
  }

  private stepsOf(resource: Resource, turn?: NextBill): ForeseenStep[] {
    const freeAt = this.goneAt(this.carried.get(resource.id) ?? [], turn);
    const isOwn = resource.accountId === this.account.id;
    // Of a partner's customer, only the countdown that is already running is known.
    const since = isOwn ? this.account.arrearsSince : resource.destroyAt && this.now;
    const before = this.arrearsOf(resource, since);
    const afterTurn = this.arrearsOf(resource, turn?.inArrears ? turn.at : null);
    const turnsAt = (isOwn && turn?.at) || null;
    const happenings: Outlook['happenings'] = freeAt ? [{ at: freeAt }] : [];
    if (turnsAt) happenings.push({ at: turnsAt, happening: reactionTo(afterTurn) });
    const steps = foresee(resource, {
      now: this.now,
      nextOpen: this.calendars.get(resource.accountId),
      happenings: happenings.sort(byTime),
      circumstancesAt: (at) => ({
        inArrears: Boolean(since) !== hasReached(at, turnsAt),
        arrears: hasReached(at, turnsAt) ? afterTurn : before,
        warningGap: resource.blockedBy === 'notice_undelivered' ? 'undelivered' : null,
        carriesLiveChannels: !hasReached(at, freeAt),
        moneyInFlight: MONEY_BLOCKERS.find((each) => each === resource.blockedBy) ?? null,
        braked: resource.blockedBy === 'brake',
      }),
    });
    const { endsAt, endBlockedBy } = resource;
    const waits = endBlockedBy !== null && endBlockedBy !== 'carries_live_channels';
    return endsAt && freeAt && !waits ? endingAt(later(endsAt, freeAt), steps) : steps;
  }

  private arrearsOf(resource: Resource, since: Date | null): Arrears | null {
    return this.account.inTrial ? null : this.policies.arrearsOf(resource, since);
  }

  /** When the last of these channels is gone, or null if one of them stays. */
  private goneAt(channels: Resource[], turn?: NextBill): Date | null {
    let last = this.now;
    for (const channel of channels.filter(({ state }) => state !== 'destroying')) {
      const end = this.stepsOf(channel, turn).find(isFinal);
      if (!end) return null;
      last = later(last, end.at);
    }
    return last;
  }
}

const isFinal = ({ to }: ForeseenStep): boolean => to === 'destroying' || to === 'deleted';

/** A set end takes the place of the steps that would follow it. */
function endingAt(end: Date, steps: ForeseenStep[]): ForeseenStep[] {
  const before = steps.filter(({ at }) => at < end);
  return before.some(isFinal) ? steps : [...before, { at: end, to: 'deleted', billed: false }];
}

/** By account: a tenant's days may be those of another zone. */
async function readCalendars(
  store: Store,
  accountIds: string[],
): Promise<Map<string, NextOpen | undefined>> {
  const calendar = await Calendar.read(store);
  if (calendar.isEmpty) return new Map();
  const accounts = await store.select(Account, 'WHERE id = ANY($1)', [accountIds]);
  return new Map(accounts.map(({ id, timeZone }) => [id, calendar.in(timeZone)]));
}

const byTime = (a: { at: Date }, b: { at: Date }): number => a.at.getTime() - b.at.getTime();

const reactionTo = (arrears: Arrears | null): Happening =>
  arrears ? { type: 'arrears', policy: arrears.policy } : { type: 'arrears_cleared' };
