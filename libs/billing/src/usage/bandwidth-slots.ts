import { Accounts } from '@app/accounts';
import { Resources } from '@app/lifecycle';
import { after, Database, type Month, monthOf, only, present, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { DaySlots, SLOT_MS } from '../rating/methods/day-slots.js';
import type { DaySamples } from '../rating/rated-resource.js';
import { checkMetered } from './metered-kinds.js';
import { readUsage } from './read-usage.js';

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
    const slots = month.days.flatMap(({ date, start, end }) => {
      const samples = bandwidth.get(date);
      return samples ? slotsOf(samples, start, end) : [];
    });
    return { month, slots };
  }
}

// The rating's own slots, so that what a customer reads is what was ranked.
function slotsOf(samples: DaySamples, start: Date, end: Date): SampledSlot[] {
  const means = new DaySlots(start, end, 'mean', samples).values;
  const peaks = new DaySlots(start, end, 'peak', samples).values;
  const sampled = unique(Array.from(samples.offsets, (offset) => Math.floor(offset / SLOT_MS)));
  return sampled.map((slot) => ({
    at: after(start, slot * SLOT_MS),
    meanBps: present(means[slot], 'the mean of a sampled slot'),
    peakBps: present(peaks[slot], 'the peak of a sampled slot'),
  }));
}
