import { invalid, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { UNNAMED_SOURCE } from '../usage/bandwidth-day.entity.js';
import { inOrder, type SampledDay, sampledDays } from '../usage/sample-list.js';
import { type CalendarDay, dayAt } from '../usage/usage-days.js';
import { FirstMeetings } from './first-meetings.js';
import { Replacement } from './replacement.js';
import { rewriteDays } from './rewrite-days.js';
import { UsageChanges } from './usage-changes.js';
import { aboveBandwidth, outsideBillableDays, type UsageFlags } from './usage-flags.js';
import { type HeldChannel, UsageIntake } from './usage-intake.js';
import { type BandwidthBatch, checkBandwidth } from './usage-rules.js';
import { addedWarnings, warningsOf } from './usage-warnings.js';

// Seven times a day of 1-minute samples. It bounds the row that each request reads and rewrites.
const MOST_SAMPLES_A_DAY = 10_000;

export interface BandwidthReceipt extends Required<UsageFlags> {
  accepted: number;
  /** Of those, the ones that took the place of another. */
  replaced: number;
  /** The other sources that these samples share a day with for the first time, if any. */
  addedTo?: string[];
  warnings: string[];
}

@Injectable()
export class RecordBandwidth {
  constructor(
    private readonly intake: UsageIntake,
    private readonly changes: UsageChanges,
  ) {}

  /** Stores all of the samples or none. Of two with the same start, the later one sent wins. */
  async record(
    tx: Transaction,
    resourceId: string,
    batch: BandwidthBatch,
  ): Promise<BandwidthReceipt> {
    const channel = await this.intake.hold(tx, resourceId);
    await checkBandwidth(batch, channel.now);
    const samples = await inOrder(batch.samples);
    const days = await sampledDays(samples, channel.timeZone);
    const replacement = new Replacement(samples, batch.intervalSeconds);
    const source = batch.source ?? UNNAMED_SOURCE;
    const meetings = new FirstMeetings();
    const changed = await storeDays({ ...channel, source }, days, replacement, meetings);
    const addedTo = await meetings.read(channel, source);
    const metered = await this.intake.open(tx, resourceId, 'bandwidth samples');
    const flags = {
      outsideBillableDays: outsideBillableDays(metered, days),
      aboveBandwidth: await aboveBandwidth(metered, days),
      late: await this.changes.follow(metered, changed),
    };
    const accepted = batch.samples.length;
    return {
      accepted,
      replaced: accepted - samples.length + replacement.count,
      ...flags,
      ...(addedTo.length > 0 && { addedTo }),
      warnings: [
        ...addedWarnings(source, addedTo),
        ...warningsOf(flags, 'sample', metered.resource.kind),
      ],
    };
  }
}

function storeDays(
  channel: HeldChannel & { source: string },
  days: readonly SampledDay[],
  replacement: Replacement,
  meetings: FirstMeetings,
): Promise<CalendarDay[]> {
  const reached = withNeighbours(days, replacement, channel.timeZone);
  return rewriteDays(channel, reached, (stored, { date, items }, others) => {
    if (stored.length === 0 && items.length > 0) meetings.joins(date, others);
    const samples = replacement.merge(stored, items);
    if (samples.length > MOST_SAMPLES_A_DAY) throw tooManySamples(date, samples.length);
    return samples;
  });
}

/** A sample near midnight replaces others across it. The days stay in order. */
function withNeighbours(
  days: readonly SampledDay[],
  replacement: Replacement,
  timeZone: string,
): SampledDay[] {
  const neighbours = days
    .flatMap(({ items }) => [items.at(0), items.at(-1)])
    .flatMap((sample) => (sample ? replacement.reachOf(sample) : []))
    .map((at): SampledDay => ({ ...dayAt(at, timeZone), items: [] }));
  const byDate = new Map([...neighbours, ...days].map((day) => [day.date, day]));
  return [...byDate.values()].sort((a, b) => a.start.getTime() - b.start.getTime());
}

const tooManySamples = (date: string, count: number): Error =>
  invalid(
    'samples',
    `would give ${date} ${count} samples, and a day holds at most ${MOST_SAMPLES_A_DAY}: ` +
      'send one for each interval of 1 to 5 minutes',
    'too_many_samples',
  );
