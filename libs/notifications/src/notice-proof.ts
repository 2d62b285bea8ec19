import { Contacts, type LockedAccounts } from '@app/accounts';
import { after, DAY, unique } from '@app/platform';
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

@Injectable()
export class NoticeProof {
  constructor(
    private readonly contacts: Contacts,
    private readonly channels: OutsideChannels,
  ) {}

  /**
   * The ids of those whose customer can be reached outside the service, but for whom no outside
   * channel accepted a notice of this isolation a full notice period ago.
   */
  async unwarned({ tx, now }: LockedAccounts, resources: IsolatedResource[]): Promise<Set<string>> {
    const configured = OUTSIDE_CHANNELS.filter(({ channel }) => this.channels[channel]);
    if (resources.length === 0 || configured.length === 0) return new Set();
    const contacts = await this.contacts.ofAccounts(
      tx,
      unique(resources.map(({ accountId }) => accountId)),
    );
    const reachable = new Set(
      contacts
        .filter(({ role }) => NOTICE_RULES.destruction_warning.to.includes(role))
        .filter((contact) => configured.some(({ addressField }) => contact[addressField]))
        .map(({ accountId }) => accountId),
    );
    const told = await tx.query<{ id: string; at: Date }>(
      `SELECT r.id, max(n.at) AS at FROM notices n, jsonb_array_elements_text(n.resource_ids) r (id)
       WHERE n.account_id = ANY($1) AND n.type = ANY($2) AND EXISTS (
         SELECT FROM deliveries d WHERE d.notice_id = n.id AND d.channel <> 'inbox' AND d.sent_at <= $3)
       GROUP BY r.id`,
      [[...reachable], DESTRUCTION_NOTICES, after(now, -NOTICE_PERIOD)],
    );
    const toldAt = new Map(told.map(({ id, at }) => [id, at]));
    const wasTold = ({ id, isolatedAt }: IsolatedResource): boolean => {
      const at = toldAt.get(id);
      return at !== undefined && isolatedAt !== null && at >= isolatedAt;
    };
    return new Set(
      resources
        .filter((each) => reachable.has(each.accountId) && !wasTold(each))
        .map(({ id }) => id),
    );
  }
}
