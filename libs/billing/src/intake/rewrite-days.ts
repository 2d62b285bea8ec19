import { groupBy } from '@app/platform';
import type { BandwidthDay } from '../usage/bandwidth-day.entity.js';
import { type BandwidthSample, packSamples, unpackSamples } from '../usage/packed-samples.js';
import type { CalendarDay } from '../usage/usage-days.js';
import type { HeldChannel } from './usage-intake.js';

// A month and its neighbours. It bounds the memory, and the pause, of a file that spans years.
const DAYS_AT_ONCE = 33;

type Channel = Pick<HeldChannel, 'tx' | 'resource'> & { source: string };

type PackedDay = Pick<BandwidthDay, 'date' | 'samples'>;

/** `others` are the other sources that have samples on that day. */
type Edit<Day> = (stored: BandwidthSample[], day: Day, others: string[]) => BandwidthSample[];

/**
 * Gives each day, in turn, the samples that `edit` makes of the source's stored ones. It writes
 * only the days that come out different, and returns them. A day with no samples has no row.
 */
export async function rewriteDays<Day extends CalendarDay>(
  channel: Channel,
  days: readonly Day[],
  edit: Edit<Day>,
): Promise<Day[]> {
  const changed: Day[] = [];
  for (let from = 0; from < days.length; from += DAYS_AT_ONCE) {
    changed.push(...(await rewriteAtOnce(channel, days.slice(from, from + DAYS_AT_ONCE), edit)));
  }
  return changed;
}

async function rewriteAtOnce<Day extends CalendarDay>(
  channel: Channel,
  days: readonly Day[],
  edit: Edit<Day>,
): Promise<Day[]> {
  const { resource, tx, source } = channel;
  const resourceId = resource.id;
  const ofDates = 'WHERE resource_id = $1 AND date = ANY($2)';
  const rows = await tx.query<{ date: string; source: string; samples: Buffer | null }>(
    `SELECT date, source, CASE WHEN source = $3 THEN samples END AS samples
     FROM bandwidth_days ${ofDates}`,
    [resourceId, days.map(({ date }) => date), source],
  );
  const stored = groupBy(rows, ({ date }) => date);
  const written: PackedDay[] = [];
  const emptied: string[] = [];
  const changed: Day[] = [];
  for (const day of days) {
    const { date, start } = day;
    const ofDay = stored.get(date) ?? [];
    const before = ofDay.find((row) => row.source === source)?.samples ?? packSamples([], start);
    const others = ofDay.map((row) => row.source).filter((each) => each !== source);
    const edited = edit(unpackSamples(before, start), day, others);
    const samples = packSamples(edited, start);
    if (samples.equals(before)) continue;
    changed.push(day);
    if (edited.length > 0) written.push({ date, samples });
    else emptied.push(date);
  }
  if (written.length > 0) await writeDays(channel, written);
  if (emptied.length > 0) {
    await tx.query(`DELETE FROM bandwidth_days ${ofDates} AND source = $3`, [
      resourceId,
      emptied,
      source,
    ]);
  }
  return changed;
}

/** The days go as one binary value, which PostgreSQL cuts up. In an array they would go as hex. */
async function writeDays({ tx, resource, source }: Channel, days: PackedDay[]): Promise<void> {
  await tx.prepared(
    `INSERT INTO bandwidth_days (resource_id, account_id, source, date, samples)
     SELECT $1, $2, $3, date,
       substr($4::bytea, (sum(size) OVER (ORDER BY place))::int - size + 1, size)
     FROM unnest($5::text[], $6::int[]) WITH ORDINALITY AS day (date, size, place)
     ON CONFLICT (resource_id, date, source) DO UPDATE SET samples = excluded.samples`,
    [
      resource.id,
      resource.accountId,
      source,
      Buffer.concat(days.map(({ samples }) => samples)),
      days.map(({ date }) => date),
      days.map(({ samples }) => samples.length),
    ],
  );
}
