import { SILENT_HOURS, SilentMeters } from '@app/billing';
import { CUT_BY_PORT, PAID_WHILE_DESTROYING } from '@app/lifecycle';
import { AWAITS_RESEND } from '@app/notifications';
import { RECEIPT_IS } from '@app/payments';
import {
  Clock,
  Database,
  firstOf,
  type JsonObject,
  keyInCursor,
  only,
  type Page,
  type PageRequest,
} from '@app/platform';
import { DRIFT } from '@app/provisioning';
import { Injectable } from '@nestjs/common';

const STANDING_DEBT_DAYS = 30;

const isoTime = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

/**
 * For each thing that waits on an operator: its subject's id, account, resource, cause and facts.
 * `$1` is the business time, and `$2` the silent meters, which only the price books can tell.
 */
const SOURCES = {
  blocked_resource: `SELECT id, account_id, id, blocked_by, jsonb_build_object('blockedBy', blocked_by)
    FROM resources WHERE blocked_by IS NOT NULL AND blocked_by <> 'paid_while_destroying'`,
  paid_while_destroying: `SELECT id, account_id, id, blocked_by, jsonb_build_object('blockedBy', blocked_by)
    FROM resources WHERE blocked_by = 'paid_while_destroying'`,
  blocked_end: `SELECT id, account_id, id, end_blocked_by,
      jsonb_build_object('endBlockedBy', end_blocked_by, 'since', ${isoTime('ends_at')})
    FROM resources WHERE end_blocked_by IS NOT NULL`,
  interrupted_channel: `SELECT t.id, t.account_id, t.id,
      format('Its port "%s" is %s', p.id, CASE WHEN p.shut_since IS NULL THEN p.state ELSE 'suspended' END),
      jsonb_build_object('portId', p.id, 'portState', p.state, 'portSuspended', nullif(p.shut_since IS NOT NULL, false))
    FROM resources t ${CUT_BY_PORT}`,
  failing_command: `SELECT resource_id, account_id, resource_id, last_error,
      jsonb_build_object('error', last_error)
    FROM enforcements WHERE last_error IS NOT NULL AND next_attempt_at IS NOT NULL
      AND NOT ${PAID_WHILE_DESTROYING}`,
  failed_delivery: `SELECT d.serial::text, d.account_id, NULL,
      format('%s by %s to "%s": %s', n.type, d.channel, d.contact_id, d.last_error),
      jsonb_build_object('notice', n.type, 'channel', d.channel, 'contactName', c.name, 'error', d.last_error)
    FROM deliveries d JOIN notices n ON n.id = d.notice_id JOIN contacts c ON c.id = d.contact_id
    WHERE ${AWAITS_RESEND}`,
  unbilled_account: `SELECT account_id, account_id, doubt->>'resourceId', format('%s: %s', period, last_error),
      jsonb_build_object('period', period, 'error', last_error)
        || coalesce((doubt - 'resourceId') || jsonb_build_object('billPeriod', period), '{}')
    FROM open_months WHERE last_error IS NOT NULL`,
  unmatched_receipts: `SELECT 'all', NULL, NULL, format('Lines of bank statements that wait for a person: %s', count(*)),
      jsonb_build_object('count', count(*))
    FROM receipts WHERE ${RECEIPT_IS.unmatched} HAVING count(*) > 0`,
  silent_meter: `SELECT "resourceId", "accountId", "resourceId",
      format('No bandwidth sample for ${SILENT_HOURS} hours or more, since %s', since),
      jsonb_build_object('since', since)
    FROM json_to_recordset($2::json) m ("resourceId" text, "accountId" text, since text)`,
  standing_debt: `SELECT id, id, NULL,
      format('In arrears for over ${STANDING_DEBT_DAYS} days, since %s, and still served', ${isoTime('arrears_since')}),
      jsonb_build_object('since', ${isoTime('arrears_since')})
    FROM accounts a WHERE arrears_since < $1::timestamptz - interval '${STANDING_DEBT_DAYS * 24} hours'
      AND NOT in_trial AND EXISTS (SELECT FROM resources r WHERE r.account_id = a.id
        AND r.state IN ('active', 'protection') AND r.shut_since IS NULL)`,
  failing_subscription: `SELECT id, NULL, NULL, coalesce(disabled_reason, 'Some events could not be delivered'),
      jsonb_build_object('error', disabled_reason)
    FROM subscriptions s WHERE disabled_reason IS NOT NULL OR enabled AND EXISTS (
      SELECT FROM event_deliveries d WHERE d.subscription_id = s.id AND d.status = 'failed')`,
  online_payment: `SELECT id, account_id, NULL, trouble, jsonb_build_object('trouble', trouble, 'error', last_error)
    FROM payment_attempts WHERE trouble IS NOT NULL`,
  unreachable_device: `SELECT id, NULL, NULL, error, jsonb_build_object('deviceId', id, 'error', error)
    FROM devices, coalesce(check_error, poll_error) error WHERE error IS NOT NULL`,
  drifted_interface: `SELECT md5(a.device_id || ' ' || a.interface), r.account_id, r.id,
      format('"%s" on "%s" %s', a.interface, a.device_id, CASE drift
        WHEN 'up' THEN 'is up, and should be shut' WHEN 'shut_again' THEN 'was found up, and was shut again'
        WHEN 'down' THEN 'is down, and should run' ELSE 'no longer exists' END),
      jsonb_build_object('deviceId', a.device_id, 'interface', a.interface, 'drift', drift)
    FROM attachments a JOIN resources r ON r.id = a.resource_id
      LEFT JOIN enforcements e ON e.resource_id = r.id, LATERAL (SELECT ${DRIFT}) d (drift)
    WHERE drift IS NOT NULL AND (a.condition <> 'up' OR a.drifted_at IS NOT NULL)`,
};

export type AttentionType = keyof typeof SOURCES;
export const ATTENTION_TYPES = Object.keys(SOURCES) as AttentionType[];

type Counts = Record<AttentionType, number>;

export interface AttentionItem {
  key: string;
  type: AttentionType;
  id: string;
  accountId: string | null;
  accountName: string | null;
  resourceId: string | null;
  reason: string;
  facts: JsonObject;
}

const ALL = Object.entries(SOURCES)
  .map(
    ([
      type,
      sql,
    ]) => `SELECT ('${type}.' || id) COLLATE "C" AS key, '${type}' AS type, id, account AS "accountId",
       resource AS "resourceId", reason, jsonb_strip_nulls(facts) AS facts
       FROM (${sql}) s (id, account, resource, reason, facts)`,
  )
  .join(' UNION ALL ');

/** Everything that waits on an operator. It is derived, so an item goes when its cause does. */
@Injectable()
export class Attention {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly silentMeters: SilentMeters,
  ) {}

  /** The counts are of everything, whatever the filter. */
  async list(
    filter: { type?: AttentionType; accountId?: string },
    { limit, cursor, order }: PageRequest,
  ): Promise<Page<AttentionItem> & { counts: Counts }> {
    const params = await this.sourceParams();
    const rows = await this.database.query<AttentionItem>(
      `SELECT *, (SELECT name FROM accounts a WHERE a.id = "accountId") AS "accountName"
       FROM (${ALL}) waiting
       WHERE ($3::text IS NULL OR type = $3) AND ($4::text IS NULL OR "accountId" = $4)
         AND ($5::text IS NULL OR key ${order === 'asc' ? '>' : '<'} $5)
       ORDER BY key ${order} LIMIT $6`,
      [
        ...params,
        filter.type,
        filter.accountId,
        cursor === undefined ? null : keyInCursor(cursor, 'key'),
        limit + 1,
      ],
    );
    return { ...firstOf(rows, 'key', limit), counts: await this.count(params) };
  }

  async counts(): Promise<Counts> {
    return this.count(await this.sourceParams());
  }

  private async sourceParams(): Promise<unknown[]> {
    const now = await this.clock.now(this.database);
    return [now, JSON.stringify(await this.silentMeters.at(now))];
  }

  private async count(params: unknown[]): Promise<Counts> {
    const counts = Object.entries(SOURCES).map(
      ([type, sql]) => `(SELECT count(*)::int FROM (${sql}) s (a, b, c, d)) AS ${type}`,
    );
    return only(await this.database.query(`SELECT ${counts.join(', ')}`, params));
  }
}
