import { Contacts, type LockedAccounts } from '@app/accounts';
import { after, DAY, groupBy, type Store, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { NoticeType } from './notice-facts.js';
import { NOTICE_RULES } from './notice-rules.js';
import { OUTSIDE_CHANNELS, OutsideChannels } from './outside-channels.js';

/** The notices that name the time of a destruction, and how long before it one must be out. */
export const DESTRUCTION_NOTICES: readonly NoticeType[] = ['isolated', 'destruction_warning'];
export const NOTICE_PERIOD = DAY;

interface IsolatedResource {
  id: string;
  accountId: string;
  isolatedAt: Date | null;
}

/** `untried`: there is an address to which no such notice has been sent, such as a new one. */
export type NoticeGap = 'undelivered' | 'untried';

@Injectable()
export class NoticeProof {
  constructor(
    private readonly contacts: Contacts,
    private readonly channels: OutsideChannels,
  ) {}

  /**
   * By id, those whose customer can be reached outside the service, but for whom no outside
   * channel accepted a notice of this isolation a full notice period ago.
   */
  async unwarned(
    { tx, now }: LockedAccounts,
    resources: IsolatedResource[],
  ): Promise<Map<string, NoticeGap>> {
    const gaps = new Map<string, NoticeGap>();
    const addresses = await this.addressesOf(
      tx,
      unique(resources.map(({ accountId }) => accountId)),
    );
    if (addresses.size === 0) return gaps;
    const attempts = await tx.query<{
      id: string;
      at: Date;
      address: string;
      inTime: boolean | null;
    }>(
      `SELECT r.id, max(n.at) AS at, d.address, d.sent_at <= $3 AS "inTime"
       FROM notices n JOIN deliveries d ON d.notice_id = n.id, jsonb_array_elements_text(n.resource_ids) r (id)
       WHERE n.account_id = ANY($1) AND n.type = ANY($2)
         AND d.channel <> 'inbox' AND d.status IN ('pending', 'sent', 'failed')
       GROUP BY r.id, d.address, "inTime"`,
      [[...addresses.keys()], DESTRUCTION_NOTICES, after(now, -NOTICE_PERIOD)],
    );
    const byResource = groupBy(attempts, ({ id }) => id);
    for (const { id, accountId, isolatedAt } of resources) {
      const reachable = addresses.get(accountId);
      const tried = (byResource.get(id) ?? []).filter(({ at }) => isolatedAt && at >= isolatedAt);
      if (!reachable || tried.some(({ inTime }) => inTime)) continue;
      const allTried = reachable.every(({ address }) =>
        tried.some((each) => each.address === address),
      );
      gaps.set(id, allTried ? 'undelivered' : 'untried');
    }
    return gaps;
  }

  /** By account, where a configured channel can reach those who are told of destructions. */
  private async addressesOf(store: Store, accountIds: string[]) {
    const configured = OUTSIDE_CHANNELS.filter(({ channel }) => this.channels[channel]);
    const needed = accountIds.length > 0 && configured.length > 0;
    const addresses = (needed ? await this.contacts.ofAccounts(store, accountIds) : [])
      .filter(({ role }) => NOTICE_RULES.destruction_warning.to.includes(role))
      .flatMap((contact) =>
        configured.map(({ addressField }) => ({
          accountId: contact.accountId,
          address: contact[addressField],
        })),
      );
    return groupBy(
      addresses.filter(({ address }) => address),
      ({ accountId }) => accountId,
    );
  }
}
