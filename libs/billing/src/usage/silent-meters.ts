import type { Subscriber } from '@app/accounts';
import { type ResourceKind, sqlKindsThat } from '@app/kinds';
import { CUT_BY_PORT } from '@app/lifecycle';
import { after, Database, HOUR, type JsonObject, later, monthAt, Problem } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { Catalogue } from '../price-books/catalogue.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { methodsFor } from '../rating/methods/all-methods.js';
import { lastOffsetSql } from './packed-samples.js';
import { dayOf } from './usage-days.js';

export const SILENT_HOURS = 48;

// In any time zone, a date has begun this long after it did in the first one.
const ZONES_AHEAD = 14 * HOUR;

export interface SilentMeter {
  resourceId: string;
  accountId: string;
  /** Its last sample from any source, or its coming into service if that is later. */
  since: Date;
}

interface Suspect extends Subscriber {
  resourceId: string;
  accountId: string;
  kind: ResourceKind;
  spec: JsonObject;
  timeZone: string;
  servedSince: Date;
  lastDate: string | null;
  lastOffset: number;
}

// The others are billed by bandwidth only between two regions.
const ALWAYS_RANKED = sqlKindsThat(({ pricing }) => pricing.includes('internet'));

// Of any book. It only spares a look at every rack: the account's own book decides.
const BURSTABLE_PRODUCTS = `
  SELECT key FROM price_book_versions, jsonb_each(book::jsonb->'products') WHERE value ? 'bandwidth'`;

// An index serves each way to be metered, which it would not behind an OR.
const METERED = [
  `kind IN ${ALWAYS_RANKED} AND state IN ('active', 'protection')`,
  // Asked for more than the id, the planner would expect `<>` to hold nearly always, and read all.
  `id = ANY(ARRAY(SELECT id FROM resources WHERE spec->>'gatewayRegion' <> spec->>'region'))`,
  `spec->>'product' = ANY(ARRAY(${BURSTABLE_PRODUCTS}))`,
].map(
  (way) =>
    `SELECT id, account_id, parent_id, kind, spec, state, shut_since FROM resources WHERE ${way}`,
);

// A channel with a recent day costs one probe of an index. Only the others' samples are looked at.
const SUSPECTS = `
  WITH metered AS MATERIALIZED (${METERED.join(' UNION ')}),
  quiet AS MATERIALIZED (
    SELECT * FROM metered r WHERE state IN ('active', 'protection') AND shut_since IS NULL
      AND NOT EXISTS (SELECT FROM bandwidth_days WHERE resource_id = r.id AND date >= $2 OFFSET 0)
      AND NOT EXISTS (SELECT FROM resources t ${CUT_BY_PORT} WHERE t.id = r.id))
  SELECT q.id AS "resourceId", q.account_id AS "accountId", q.kind, q.spec,
    a.price_book AS "priceBook", a.earlier_price_books AS "earlierPriceBooks",
    a.time_zone AS "timeZone", served.since AS "servedSince",
    last.date AS "lastDate", ${lastOffsetSql('samples')} AS "lastOffset"
  FROM quiet q JOIN accounts a ON a.id = q.account_id
  CROSS JOIN LATERAL (
    SELECT greatest(max(at), (
      SELECT max(desired_at) FROM enforcements WHERE resource_id IN (q.id, q.parent_id)
        AND cause = 'override')) AS since
    FROM transitions
    WHERE resource_id IN (q.id, q.parent_id) AND "to" IN ('active', 'protection')
      AND ("from" IS NULL OR "from" NOT IN ('active', 'protection'))) served
  LEFT JOIN LATERAL (
    SELECT date, samples FROM bandwidth_days WHERE resource_id = q.id
    ORDER BY date DESC, ${lastOffsetSql('samples')} DESC LIMIT 1) last ON true
  WHERE served.since <= $1`;

/** Channels that are in service and billed by bandwidth, and whose collector seems to be dead. */
@Injectable()
export class SilentMeters {
  constructor(
    private readonly database: Database,
    private readonly priceBooks: PriceBooks,
  ) {}

  async at(now: Date): Promise<SilentMeter[]> {
    const cutoff = after(now, -SILENT_HOURS * HOUR);
    const recentDate = after(cutoff, ZONES_AHEAD + 24 * HOUR)
      .toISOString()
      .slice(0, 10);
    const suspects = await this.database.query<Suspect>(SUSPECTS, [cutoff, recentDate]);
    if (suspects.length === 0) return [];
    const catalogue = await this.priceBooks.catalogue(this.database);
    return suspects.flatMap((suspect) => {
      const { resourceId, accountId } = suspect;
      const since = silentSince(suspect);
      const isSilent = since <= cutoff && isBilledByBandwidth(catalogue, suspect, now);
      return isSilent ? { resourceId, accountId, since } : [];
    });
  }
}

const silentSince = ({ servedSince, lastDate, lastOffset, timeZone }: Suspect): Date =>
  lastDate ? later(servedSince, after(dayOf(lastDate, timeZone).start, lastOffset)) : servedSince;

function isBilledByBandwidth(catalogue: Catalogue, channel: Suspect, now: Date): boolean {
  const { kind, spec, timeZone } = channel;
  const month = monthAt(now, timeZone);
  const query = { book: catalogue.bookFor(channel, month.period), month, kind, spec };
  try {
    return methodsFor(query).some((method) => method.usagePrice?.(query)?.unit === 'Mbps');
  } catch (error) {
    // The month close reports a channel that has no price. It must not break the whole list.
    if (error instanceof Problem) return false;
    throw error;
  }
}
