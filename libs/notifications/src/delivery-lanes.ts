import { Accounts, type Locale, requestReview } from '@app/accounts';
import {
  type Attempt,
  backOff,
  Dispatchers,
  type Leased,
  type Outcome,
  releaseLeases,
} from '@app/outbox';
import { after, MINUTE, type Transaction } from '@app/platform';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Attachments } from './attachments.js';
import { type Channel, DELIVERIES } from './delivery.entity.js';
import { END_WARNINGS, type NoticeContent, type NoticeType } from './notice-facts.js';
import { NOTICE_PERIOD } from './notice-proof.js';
import type { OutsideChannel } from './outside-channel.js';
import { OUTSIDE_CHANNELS, OutsideChannels } from './outside-channels.js';
import { PageLinks } from './page-links.js';
import { IS_ITS_TURN } from './sms/sms-turn.js';

interface ClaimedDelivery extends Leased, NoticeContent {
  noticeId: string;
  contactId: string;
  name: string;
  locale: Locale;
  address: string | null;
  lastChance: boolean;
  /** The same address gets this notice as another contact's. */
  duplicate: boolean;
}

const DELIVERIES_AT_ONCE = 10;
const LONGEST_BACK_OFF = 15 * MINUTE;

const isDuplicate = (addressField: string): string => `EXISTS (
  SELECT FROM deliveries d JOIN contacts other ON other.id = d.contact_id
  WHERE d.notice_id = t.notice_id AND d.channel = t.channel AND lower(t.address) = lower(CASE
    WHEN d.status = 'sent' THEN d.address
    WHEN d.status = 'pending' AND d.serial < t.serial AND other.removed_at IS NULL
      THEN other.${addressField} END))`;

/** Sends pending deliveries, each outside channel in a lane of its own. */
@Injectable()
export class DeliveryLanes implements OnModuleInit {
  constructor(
    private readonly channels: OutsideChannels,
    private readonly accounts: Accounts,
    private readonly dispatchers: Dispatchers,
    private readonly links: PageLinks,
    private readonly attachments: Attachments,
  ) {}

  onModuleInit(): void {
    for (const { channel, addressField } of OUTSIDE_CHANNELS) {
      const sender = this.channels[channel];
      if (!sender) continue;
      this.dispatchers.add<ClaimedDelivery>({
        table: DELIVERIES,
        lane: `channel = '${channel}' ${channel === 'sms' ? `AND ${IS_ITS_TURN}` : ''}`,
        concurrency: DELIVERIES_AT_ONCE,
        // The address is read afresh, so that correcting it mends a delivery that is retrying.
        onClaim: `give_up_at = coalesce(give_up_at, now() + interval '3 days'),
          address = (SELECT ${addressField} FROM contacts WHERE id = contact_id AND removed_at IS NULL)`,
        selection: `t.account_id AS "accountId", t.address, t.give_up_at <= now() AS "lastChance",
          t.contact_id AS "contactId", n.id AS "noticeId", n.type, n.at, n.facts, c.name, c.locale,
          ${isDuplicate(addressField)} AS duplicate
          FROM claimed t JOIN notices n ON n.id = t.notice_id JOIN contacts c ON c.id = t.contact_id`,
        send: (delivery) => this.send(channel, sender, delivery),
        record: (tx, attempts) => this.record(tx, attempts),
      });
    }
  }

  private async send(
    channel: Channel,
    sender: OutsideChannel,
    delivery: ClaimedDelivery,
  ): Promise<Outcome> {
    const { key: deliveryId, attempts: attempt, contactId, name, locale, address } = delivery;
    if (!address) return { status: 'refused', error: 'The contact has no address' };
    if (delivery.duplicate)
      return { status: 'refused', error: 'Another contact has the same address' };
    const inMail = channel === 'email' && {
      attachments: await this.attachments.of(delivery, locale),
      link: await this.links.issue({ deliveryId, attempt, contactId, address }),
    };
    const to = { name, locale, address, ...inMail };
    return sender.send(delivery, to, `${delivery.noticeId}.${deliveryId}`);
  }

  private async record(
    tx: Transaction,
    all: Attempt<ClaimedDelivery>[],
  ): Promise<Attempt<ClaimedDelivery>[]> {
    const locked = await this.accounts.lockFree(
      tx,
      all.map(({ item }) => item.accountId),
    );
    const { now } = locked;
    const attempts = all.filter(({ item }) => locked.holds(item.accountId));
    await releaseLeases(tx, DELIVERIES, attempts, {
      retryInMs: ({ item, outcome }) =>
        outcome.status === 'retry' && !item.lastChance
          ? Math.max(outcome.retryAfterMs ?? 0, backOff(item.attempts, LONGEST_BACK_OFF))
          : null,
      set: `sent_at = CASE WHEN o.accepted THEN $6::timestamptz END,
        status = CASE WHEN o.accepted THEN 'sent' WHEN o.again OR t.status <> 'pending' THEN t.status
                      WHEN t.address IS NULL OR t.serial = ANY($7) THEN 'skipped' ELSE 'failed' END`,
      params: [now, attempts.filter(({ item }) => item.duplicate).map(({ item }) => item.key)],
    });
    const toldOf = (types: readonly NoticeType[]): string[] =>
      attempts
        .filter(({ item, outcome }) => outcome.status === 'accepted' && types.includes(item.type))
        .map(({ item }) => item.accountId);
    // A destruction that waits for one of these may go ahead once the notice period has run, and
    // a set end at once.
    await requestReview(tx, toldOf(['destruction_warning']), after(now, NOTICE_PERIOD));
    await requestReview(tx, toldOf(END_WARNINGS), now);
    return attempts;
  }
}
