import { Accounts, refuseInTrial } from '@app/accounts';
import { Dispatchers, RENEWED } from '@app/outbox';
import { Clock, conflict, notFound, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type Channel, DELIVERIES, Delivery } from './delivery.entity.js';
import { BOUNCED } from './email/bounce.js';
import { OUTSIDE_CHANNELS, OutsideChannels } from './outside-channels.js';
import { IS_OVERTAKEN } from './supersede.js';

export const FAILED_DELIVERY_DAYS = 45;

/** The SQL for whether delivery `d` of notice `n` to contact `c` failed, and still matters. */
export const AWAITS_RESEND = `d.status = 'failed' AND c.removed_at IS NULL AND NOT ${IS_OVERTAKEN}
  AND d.attempted_at > now() - interval '${FAILED_DELIVERY_DAYS} days'`;

// It asks for what has been paid, or by a time that has passed. A destruction, though, waits for
// its warning however late that is, and a fresh one then gives the new date.
const ASK_IS_STALE = `(n.facts->'ask'->>'paidAtCredited')::numeric <= a.credited
  OR (n.facts->'ask'->>'payBy')::timestamptz <= $3 AND NOT (n.type = 'destruction_warning' AND EXISTS (
    SELECT FROM resources WHERE account_id = a.id AND n.resource_ids ? id AND state = 'isolated'))`;

// The relay would accept it once more, and that would pass for a warning.
const WOULD_BOUNCE = `d.last_error LIKE '${BOUNCED}%' AND lower(d.address) = lower(c.email)`;

const HAS_ADDRESS = `CASE d.channel ${OUTSIDE_CHANNELS.map(
  ({ channel, addressField }) => `WHEN '${channel}' THEN c.${addressField}`,
).join(' ')} END IS NOT NULL`;

const WORTH_RESENDING = `FROM deliveries d JOIN notices n ON n.id = d.notice_id
    JOIN contacts c ON c.id = d.contact_id JOIN accounts a ON a.id = d.account_id
  WHERE d.channel = ANY($1) AND ($2::text[] IS NULL OR d.account_id = ANY($2))
    AND ${AWAITS_RESEND} AND ${HAS_ADDRESS} AND (${ASK_IS_STALE} OR ${WOULD_BOUNCE}) IS NOT TRUE`;

const QUEUE_AGAIN = `UPDATE deliveries
  SET ${RENEWED}, status = 'pending', next_attempt_at = now(), give_up_at = NULL`;

@Injectable()
export class ResendDelivery {
  constructor(
    private readonly accounts: Accounts,
    private readonly clock: Clock,
    private readonly channels: OutsideChannels,
    private readonly dispatchers: Dispatchers,
  ) {}

  /** Queues a failed or skipped delivery again, to the contact's present address. */
  async resend(tx: Transaction, serial: string): Promise<Delivery> {
    const found = await tx.manager.findOneBy(Delivery, { serial });
    if (!found) throw notFound('delivery', serial);
    refuseInTrial((await this.accounts.lock(tx, [found.accountId])).owner(found));
    const { status, channel, noticeId } = await tx.manager.findOneByOrFail(Delivery, { serial });
    if (channel === 'inbox' || (status !== 'failed' && status !== 'skipped')) {
      throw conflict('invalid_state', `Cannot send a delivery again that is ${status}`);
    }
    if (!this.channels[channel])
      throw conflict('invalid_state', `The ${channel} channel is not configured`);
    const overtaken = await tx.query(`SELECT FROM notices n WHERE id = $1 AND ${IS_OVERTAKEN}`, [
      noticeId,
    ]);
    if (overtaken.length > 0)
      throw conflict('invalid_state', 'A later notice has overtaken this one');
    await tx.query(`${QUEUE_AGAIN} WHERE serial = $1`, [serial]);
    this.dispatchers.wakeAfter(tx, DELIVERIES);
    return tx.manager.findOneByOrFail(Delivery, { serial });
  }

  /** Queues every failed delivery that is still true and can go. Returns how many there were. */
  async resendFailed(
    tx: Transaction,
    filter: { channel?: Channel; accountId?: string },
  ): Promise<number> {
    const channels = OUTSIDE_CHANNELS.map(({ channel }) => channel).filter(
      (channel) => this.channels[channel] && channel === (filter.channel ?? channel),
    );
    const owners = await tx.query<{ id: string }>(
      `SELECT DISTINCT d.account_id AS id ${WORTH_RESENDING}`,
      [channels, filter.accountId ? [filter.accountId] : null, await this.clock.now(tx)],
    );
    if (owners.length === 0) return 0;
    const { ids, now } = await this.accounts.lock(
      tx,
      owners.map(({ id }) => id),
    );
    // Judged again under the locks, since a payment may have come between.
    const queued = await tx.query(
      `${QUEUE_AGAIN} WHERE serial IN (SELECT d.serial ${WORTH_RESENDING}) RETURNING 1`,
      [channels, ids, now],
    );
    this.dispatchers.wakeAfter(tx, DELIVERIES);
    return queued.length;
  }
}
