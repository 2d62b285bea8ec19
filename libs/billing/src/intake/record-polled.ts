import { KINDS, type Meter } from '@app/kinds';
import { after, Clock, HOUR, MINUTE, SECOND, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { BandwidthDay, UNNAMED_SOURCE } from '../usage/bandwidth-day.entity.js';
import { appendSql, type BandwidthSample, packSamples } from '../usage/packed-samples.js';
import { PolledTraffic } from '../usage/polled-traffic.entity.js';
import { type CalendarDay, dayAt } from '../usage/usage-days.js';
import { Replacement } from './replacement.js';
import { rewriteDays } from './rewrite-days.js';
import { UsageChanges } from './usage-changes.js';
import { type HeldChannel, UsageIntake } from './usage-intake.js';

const INTERVAL_SECONDS = MINUTE / SECOND;

/** A resource's minute that has just ended. Its rates replace what is stored; its bytes are added. */
export interface PolledMinute extends BandwidthSample {
  resource: HeldChannel['resource'];
  timeZone: string;
  outBytes: bigint;
  inBytes: bigint;
}

interface DatedMinute extends PolledMinute {
  day: CalendarDay;
}

/** Stores one minute of each of many resources, in a few statements. */
@Injectable()
export class RecordPolled {
  constructor(
    private readonly clock: Clock,
    private readonly intake: UsageIntake,
    private readonly changes: UsageChanges,
  ) {}

  /**
   * A month closes hours after its last minute, so a fresh one can meet no close and waits for no
   * account. Only one that was held up until then goes by its account's lock.
   */
  async record(tx: Transaction, minutes: readonly PolledMinute[]): Promise<void> {
    const dated = minutes.map((each) => ({ ...each, day: dayAt(each.at, each.timeZone) }));
    const having = (meter: Meter): DatedMinute[] =>
      dated.filter(({ resource }) => KINDS[resource.kind].meters.includes(meter));
    await this.storeSamples(tx, having('bandwidth samples'));
    await addTraffic(tx, having('traffic records'));
    const soon = after(await this.clock.now(tx), HOUR);
    for (const { resource, day } of dated.filter(({ day }) => day.month.closesAt <= soon)) {
      const [meter] = KINDS[resource.kind].meters;
      if (meter) await this.changes.follow(await this.intake.open(tx, resource.id, meter), [day]);
    }
  }

  /** A channel whose samples somebody is sending just now goes without this one. */
  private async storeSamples(tx: Transaction, minutes: DatedMinute[]): Promise<void> {
    if (minutes.length === 0) return;
    const held = await this.intake.holdFree(
      tx,
      minutes.map(({ resource }) => resource.id),
    );
    const free = minutes.filter(({ resource }) => held.has(resource.id));
    // Mostly a sample only joins the end of its day, which then need not leave the database.
    const appended = await tx.insert<BandwidthDay, { id: string }>(
      BandwidthDay,
      free.map((minute) => ({
        ...keyOf(minute),
        source: UNNAMED_SOURCE,
        samples: packSamples([minute], minute.day.start),
      })),
      `ON CONFLICT (resource_id, date, source) DO UPDATE
       ${appendSql(Replacement.leadOf(INTERVAL_SECONDS))} RETURNING resource_id AS id`,
    );
    const done = new Set(appended.map(({ id }) => id));
    for (const minute of free.filter(({ resource }) => !done.has(resource.id))) {
      const replacement = new Replacement([minute], INTERVAL_SECONDS);
      const channel = { tx, resource: minute.resource, source: UNNAMED_SOURCE };
      await rewriteDays(channel, [minute.day], (stored) => replacement.merge(stored, [minute]));
    }
  }
}

async function addTraffic(tx: Transaction, minutes: DatedMinute[]): Promise<void> {
  await tx.insert(
    PolledTraffic,
    minutes
      .filter(({ outBytes, inBytes }) => outBytes + inBytes > 0n)
      .map((minute) => ({ ...keyOf(minute), outBytes: minute.outBytes, inBytes: minute.inBytes })),
    `ON CONFLICT (resource_id, date) DO UPDATE SET out_bytes = t.out_bytes + excluded.out_bytes,
       in_bytes = t.in_bytes + excluded.in_bytes`,
  );
}

const keyOf = ({ resource, day }: DatedMinute) => ({
  resourceId: resource.id,
  accountId: resource.accountId,
  date: day.date,
});
