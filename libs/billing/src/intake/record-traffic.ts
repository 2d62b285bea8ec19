import { Problem, type Transaction, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { TrafficRecord } from '../usage/traffic-record.entity.js';
import { splitByDay } from '../usage/usage-days.js';
import { UsageChanges } from './usage-changes.js';
import { outsideBillableDays, type UsageFlags } from './usage-flags.js';
import { UsageIntake } from './usage-intake.js';
import { checkTraffic, faultsIn, type Traffic } from './usage-rules.js';
import { polledWarning, warningsOf } from './usage-warnings.js';

export interface TrafficReceipt extends Omit<UsageFlags, 'aboveBandwidth'> {
  accepted: number;
  /** Of those, the ones that had been counted already. */
  repeated: number;
  warnings: string[];
}

@Injectable()
export class RecordTraffic {
  constructor(
    private readonly intake: UsageIntake,
    private readonly changes: UsageChanges,
  ) {}

  /** Stores all of the records or none. */
  async record(
    tx: Transaction,
    resourceId: string,
    records: readonly Traffic[],
  ): Promise<TrafficReceipt> {
    const metered = await this.intake.open(tx, resourceId, 'traffic records');
    checkTraffic(records, metered.locked.now);
    const stored = await tx.select(
      TrafficRecord,
      'WHERE resource_id = $1 AND reference = ANY($2)',
      [resourceId, records.map(({ reference }) => reference)],
    );
    const fresh = notYetCounted(records, stored);
    const changed = splitByDay(fresh, metered.timeZone);
    const { accountId } = metered.resource;
    await tx.insert(
      TrafficRecord,
      changed.flatMap(({ date, items }) =>
        items.map((record) => ({
          ...record,
          resourceId,
          accountId,
          date,
          at: new Date(record.at),
        })),
      ),
    );
    // Repeats are flagged too, so that a sender who lost the first reply still learns of them.
    const distinct = [...new Map(records.map((record) => [record.reference, record])).values()];
    const days = splitByDay(distinct, metered.timeZone);
    const polled = await tx.query<{ period: string }>(
      `SELECT DISTINCT left(date, 7) AS period FROM polled_traffic
       WHERE resource_id = $1 AND left(date, 7) = ANY($2) ORDER BY 1`,
      [resourceId, unique(days.map(({ month }) => month.period))],
    );
    const flags = {
      outsideBillableDays: outsideBillableDays(metered, days),
      late: await this.changes.follow(metered, changed),
    };
    return {
      accepted: records.length,
      repeated: records.length - fresh.length,
      ...flags,
      warnings: [
        ...warningsOf(flags, 'record', metered.resource.kind),
        ...polled.map(({ period }) => polledWarning(period)),
      ],
    };
  }
}

/** Refuses a reference that comes again, in this batch or after an earlier, with other content. */
function notYetCounted(records: readonly Traffic[], stored: TrafficRecord[]): Traffic[] {
  const counted = new Map<string, Traffic>(
    stored.map((record) => [record.reference, { ...record, at: record.at.getTime() }]),
  );
  const fresh: Traffic[] = [];
  const faults = faultsIn('records', records, (record, refuse) => {
    const first = counted.get(record.reference);
    if (!first) {
      counted.set(record.reference, record);
      fresh.push(record);
    } else if (!isRepeat(first, record)) {
      refuse('reference', `is the reference of another record: ${describe(first)}`);
    }
  });
  if (faults.length > 0) throw new Problem(409, 'reference_conflict', faults);
  return fresh;
}

const isRepeat = (a: Traffic, b: Traffic): boolean =>
  a.at === b.at && a.outBytes === b.outBytes && a.inBytes === b.inBytes;

const describe = ({ at, outBytes, inBytes }: Traffic): string =>
  `${outBytes} bytes out and ${inBytes} in at ${new Date(at).toISOString()}`;
