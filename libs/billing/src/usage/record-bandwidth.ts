import { invalid, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { BandwidthDay } from './bandwidth-day.entity.js';
import { markLate } from './mark-late.js';
import { type BandwidthSample, packSamples, unpackSamples } from './packed-samples.js';
import { splitByDay, type UsageDay } from './usage-days.js';
import { aboveBandwidth, outsideBillableDays, type UsageFlags } from './usage-flags.js';
import { type MeteredResource, UsageIntake } from './usage-intake.js';
import { type BandwidthBatch, checkBandwidth } from './usage-rules.js';
import { warningsOf } from './usage-warnings.js';

// Seven times a day of 1-minute samples. It bounds the row that each request reads and rewrites.
const MOST_SAMPLES_A_DAY = 10_000;

type SampledDay = UsageDay<BandwidthSample>;

export interface BandwidthReceipt extends Required<UsageFlags> {
  accepted: number;
  /** Of those, the ones whose start had a sample already. */
  replaced: number;
  warnings: string[];
}

@Injectable()
export class RecordBandwidth {
  constructor(private readonly intake: UsageIntake) {}

  /** Stores all of the samples or none. Of two with the same start, the later one sent wins. */
  async record(
    tx: Transaction,
    resourceId: string,
    batch: BandwidthBatch,
  ): Promise<BandwidthReceipt> {
    const metered = await this.intake.open(tx, resourceId, 'bandwidth samples');
    checkBandwidth(batch, metered.now);
    const days = splitByDay(batch.samples, metered.timeZone).map((day) => ({
      ...day,
      items: lastOfEachStart(day.items),
    }));
    const { added, changed } = await storeDays(tx, metered, days);
    const flags = {
      outsideBillableDays: outsideBillableDays(metered, days),
      aboveBandwidth: aboveBandwidth(metered, days),
      late: await markLate(tx, metered, changed),
    };
    const accepted = batch.samples.length;
    return {
      accepted,
      replaced: accepted - added,
      ...flags,
      warnings: warningsOf(flags, 'sample'),
    };
  }
}

/** Merges each day into its row, and writes only the rows that come out different. */
async function storeDays(
  tx: Transaction,
  { resource: { id: resourceId, accountId } }: MeteredResource,
  days: readonly SampledDay[],
): Promise<{ added: number; changed: SampledDay[] }> {
  const rows = await tx.select(BandwidthDay, 'WHERE resource_id = $1 AND date = ANY($2)', [
    resourceId,
    days.map(({ date }) => date),
  ]);
  const stored = new Map(rows.map(({ date, samples }) => [date, samples]));
  const changed: (SampledDay & BandwidthDay)[] = [];
  let added = 0;
  for (const day of days) {
    const packed = stored.get(day.date);
    const before = packed ? unpackSamples(packed, day.start) : [];
    const merged = packed ? overlay(before, day.items) : day.items;
    if (merged.length > MOST_SAMPLES_A_DAY) throw tooManySamples(day.date, merged.length);
    added += merged.length - before.length;
    const samples = packSamples(merged, day.start);
    if (!packed?.equals(samples)) changed.push({ ...day, resourceId, accountId, samples });
  }
  await tx.insert(
    BandwidthDay,
    changed,
    'ON CONFLICT (resource_id, date) DO UPDATE SET samples = excluded.samples',
  );
  return { added, changed };
}

const lastOfEachStart = (sorted: BandwidthSample[]): BandwidthSample[] =>
  sorted.filter(({ at }, index) => at !== sorted[index + 1]?.at);

// The sort is stable, so the newer of two samples with one start stays the last.
const overlay = (older: BandwidthSample[], newer: BandwidthSample[]): BandwidthSample[] =>
  lastOfEachStart(older.concat(newer).sort((a, b) => a.at - b.at));

const tooManySamples = (date: string, count: number): Error =>
  invalid(
    'samples',
    `would give ${date} ${count} samples, and a day holds at most ${MOST_SAMPLES_A_DAY}: ` +
      'send one for each interval of 1 to 5 minutes',
    'too_many_samples',
  );
