import { Accounts } from '@app/accounts';
import { Resources } from '@app/lifecycle';
import {
  after,
  Database,
  groupBy,
  MINUTE,
  type Month,
  monthOf,
  only,
  present,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { DaySamples } from '../rating/rated-resource.js';
import { checkMetered } from './metered-kinds.js';
import { readUsage } from './read-usage.js';

const SLOT = 5 * MINUTE;

export interface SampledSlot {
  at: Date;
  meanBps: number;
  peakBps: number;
}

@Injectable()
export class BandwidthSlots {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly resources: Resources,
  ) {}

  /** The slots that have samples, in order of time, on billable days or not. */
  async read(resourceId: string, period: string): Promise<{ month: Month; slots: SampledSlot[] }> {
    const resource = await this.resources.get(resourceId);
    checkMetered(resource, 'bandwidth samples');
    const month = monthOf(period, (await this.accounts.get(resource.accountId)).timeZone);
    const { bandwidth } = only(await readUsage(this.database, [{ resourceId, month }]));
    const slots = month.days.flatMap(({ date, start }) => {
      const samples = bandwidth.get(date);
      return samples ? slotsOf(samples, start) : [];
    });
    return { month, slots };
  }
}

function slotsOf({ offsets, bps }: DaySamples, dayStart: Date): SampledSlot[] {
  const samples = Array.from(offsets, (offset, index) => ({
    slot: Math.floor(offset / SLOT),
    bps: present(bps[index], 'a rate for each sample'),
  }));
  return [...groupBy(samples, ({ slot }) => slot)].map(([slot, inSlot]) => ({
    at: after(dayStart, slot * SLOT),
    meanBps: inSlot.reduce((sum, sample) => sum + sample.bps, 0) / inSlot.length,
    peakBps: Math.max(...inSlot.map((sample) => sample.bps)),
  }));
}
