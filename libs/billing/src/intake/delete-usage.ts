import { notFound, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BandwidthSample } from '../usage/packed-samples.js';
import { type CalendarDay, dayAt, dayOf } from '../usage/usage-days.js';
import { rewriteDays } from './rewrite-days.js';
import { UsageChanges } from './usage-changes.js';
import { UsageIntake } from './usage-intake.js';
import { lateWarnings } from './usage-warnings.js';
import type { SampleRange } from './usage.schema.js';

export interface DeletionReceipt {
  deleted: number;
  /** The closed months that changed. */
  late: string[];
  warnings: string[];
}

@Injectable()
export class DeleteUsage {
  constructor(
    private readonly intake: UsageIntake,
    private readonly changes: UsageChanges,
  ) {}

  /** The samples that start from `from` up to, not at, `to`: of one source, or else of all. */
  async samples(tx: Transaction, resourceId: string, range: SampleRange): Promise<DeletionReceipt> {
    const channel = await this.intake.hold(tx, resourceId);
    const { timeZone } = channel;
    const [from, to] = [range.from.getTime(), range.to.getTime()];
    const stored = await tx.query<{ source: string; dates: string[] }>(
      `SELECT source, array_agg(date ORDER BY date) AS dates FROM bandwidth_days
       WHERE resource_id = $1 AND date BETWEEN $2 AND $3 AND source = coalesce($4, source)
       GROUP BY source`,
      [resourceId, dayAt(from, timeZone).date, dayAt(to - 1, timeZone).date, range.source ?? null],
    );
    let deleted = 0;
    const outsideRange = (samples: BandwidthSample[]): BandwidthSample[] => {
      const kept = samples.filter(({ at }) => at < from || at >= to);
      deleted += samples.length - kept.length;
      return kept;
    };
    const changed: CalendarDay[] = [];
    for (const { source, dates } of stored) {
      const days = dates.map((date) => dayOf(date, timeZone));
      changed.push(...(await rewriteDays({ ...channel, source }, days, outsideRange)));
    }
    changed.sort((a, b) => a.start.getTime() - b.start.getTime());
    const metered = await this.intake.open(tx, resourceId, 'bandwidth samples');
    return receipt(deleted, await this.changes.follow(metered, changed));
  }

  /** Its reference is then free for another record. `polled:YYYY-MM-DD` names a polled day. */
  async record(tx: Transaction, resourceId: string, reference: string): Promise<DeletionReceipt> {
    const metered = await this.intake.open(tx, resourceId, 'traffic records');
    const remove = async (table: string, name: string) => {
      const sql = `DELETE FROM ${table} WHERE resource_id = $1 AND ${name} = $2 RETURNING date`;
      return (await tx.query<{ date: string }>(sql, [resourceId, reference]))[0];
    };
    const gone =
      (await remove('traffic_records', 'reference')) ??
      (await remove('polled_traffic', `'polled:' || date`));
    if (!gone) throw notFound('traffic record', reference);
    return receipt(1, await this.changes.follow(metered, [dayOf(gone.date, metered.timeZone)]));
  }
}

const receipt = (deleted: number, late: string[]): DeletionReceipt => ({
  deleted,
  late,
  warnings: lateWarnings(late),
});
