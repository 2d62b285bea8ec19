import { groupBy, type Month, type Store } from '@app/platform';
import type { MonthUsage } from '../rating/rated-resource.js';
import { AcceptedPercentile } from './accepted-percentile.entity.js';
import { countedOnce } from './counted-once.js';
import { unpackForRating } from './packed-samples.js';

export { METERED_KINDS } from './metered-kinds.js';

interface DayRow {
  /** The position in `wanted`, from 1. */
  place: number;
  date: string;
}

interface SamplesRow extends DayRow {
  source: string;
  samples: Buffer;
}

// Dates are text, so that '-31' bounds a month of any length.
const OF_WANTED_MONTHS = `
  JOIN unnest($1::text[], $2::text[]) WITH ORDINALITY w (resource_id, period, place)
    ON t.resource_id = w.resource_id AND t.date BETWEEN w.period || '-01' AND w.period || '-31'
  WHERE t.resource_id = ANY($1)`;

/** The usage of each wanted month, in the same order. All of it is in memory at once. */
export async function readUsage(
  store: Store,
  wanted: { resourceId: string; month: Month }[],
): Promise<MonthUsage[]> {
  if (wanted.length === 0) return [];
  const params = [
    wanted.map(({ resourceId }) => resourceId),
    wanted.map(({ month }) => month.period),
  ];
  const bandwidthRows = await store.query<SamplesRow>(
    `SELECT w.place::int, t.date, t.source, t.samples FROM bandwidth_days t ${OF_WANTED_MONTHS}`,
    params,
  );
  const trafficRows = await store.query<DayRow & { bytes: string; polled: boolean }>(
    `SELECT w.place::int, t.date, sum(t.out_bytes) AS bytes, false AS polled FROM traffic_records t
     ${OF_WANTED_MONTHS} GROUP BY w.place, t.date
     UNION ALL SELECT w.place::int, t.date, t.out_bytes, true FROM polled_traffic t ${OF_WANTED_MONTHS}`,
    params,
  );
  const acceptances = await store.select(
    AcceptedPercentile,
    'WHERE resource_id = ANY($1) AND period = ANY($2)',
    params,
  );
  const bandwidth = groupBy(bandwidthRows, ({ place }) => place - 1);
  const traffic = groupBy(trafficRows, ({ place }) => place - 1);
  const bytesOf = (index: number, polled: boolean) =>
    (traffic.get(index) ?? [])
      .filter((row) => row.polled === polled)
      .map(({ date, bytes }) => [date, BigInt(bytes)] as const);
  return wanted.map(({ resourceId, month }, index) => ({
    bandwidth: samplesByDate(bandwidth.get(index) ?? []),
    outBytes: countedOnce(bytesOf(index, false), bytesOf(index, true)),
    acceptedMbps: acceptances.find(
      (each) => each.resourceId === resourceId && each.period === month.period,
    )?.mbps,
  }));
}

/** Sources come in order of name, so that floats add up the same way each time. */
const samplesByDate = (rows: SamplesRow[]): MonthUsage['bandwidth'] =>
  new Map(
    [...groupBy(rows, ({ date }) => date)].map(([date, sources]) => [
      date,
      sources
        .toSorted((a, b) => (a.source < b.source ? -1 : 1))
        .map(({ samples }) => unpackForRating(samples)),
    ]),
  );
