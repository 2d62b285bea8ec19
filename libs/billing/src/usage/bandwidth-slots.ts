import { Accounts } from '@app/accounts';
import { serviceTerms } from '@app/kinds';
import { readBilledSpans, type Resource, Resources } from '@app/lifecycle';
import { Clock, Database, type Month, monthOf, only, present, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { PriceBook } from '../price-books/price-book.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { billableDays } from '../rating/billable-days.js';
import { DaySlots, type Direction, slotAt } from '../rating/methods/day-slots.js';
import type { DaySamples } from '../rating/rated-resource.js';
import { partSamples, unbilledTime } from '../rating/unbilled-time.js';
import { checkMetered } from './metered-kinds.js';
import { readUsage } from './read-usage.js';

export interface SampledSlot {
  at: Date;
  meanBps: number;
  peakBps: number;
}

/** The slots that have samples, in order of time. */
export interface MonthSlots {
  month: Month;
  /** On billable days or not. */
  slots: SampledSlot[];
  /** The samples of billable days that count as absent, since the channel was cut off. */
  unbilledSlots: SampledSlot[];
}

@Injectable()
export class BandwidthSlots {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly accounts: Accounts,
    private readonly resources: Resources,
    private readonly priceBooks: PriceBooks,
  ) {}

  async read(resourceId: string, period: string): Promise<MonthSlots> {
    const resource = await this.resources.get(resourceId);
    checkMetered(resource, 'bandwidth samples');
    const account = await this.accounts.get(resource.accountId);
    const month = monthOf(period, account.timeZone);
    const catalogue = await this.priceBooks.catalogue(this.database);
    const direction = directionOf(resource, catalogue.bookFor(account, period));
    const { bandwidth } = only(await readUsage(this.database, [{ resourceId, month }]));
    const now = await this.clock.now(this.database);
    const spans = (await readBilledSpans(this.database, [resource], now))(resource);
    const gaps = unbilledTime({ spans, ...resource });
    const billable = new Set(billableDays(month, spans).map(({ date }) => date));
    const read: MonthSlots = { month, slots: [], unbilledSlots: [] };
    for (const day of month.days) {
      const sources = bandwidth.get(day.date);
      if (!sources) continue;
      const cutOff = billable.has(day.date) ? gaps : [];
      const parts = sources.map((samples) => partSamples(samples, day, cutOff));
      read.slots.push(
        ...slotsOf(
          parts.map(({ billed }) => billed),
          day,
          direction,
        ),
      );
      read.unbilledSlots.push(
        ...slotsOf(
          parts.map(({ unbilled }) => unbilled),
          day,
          direction,
        ),
      );
    }
    return read;
  }
}

function directionOf({ kind, spec }: Resource, { products }: PriceBook): Direction {
  if (kind !== 'service') return 'max_by_sample';
  return products?.[serviceTerms(spec).product]?.bandwidth?.direction ?? 'max';
}

// The rating's own slots, so that what a customer reads is what was ranked.
function slotsOf(
  sources: DaySamples[],
  day: { start: Date; end: Date },
  direction: Direction,
): SampledSlot[] {
  const means = new DaySlots(day, 'mean', direction, sources);
  const peaks = new DaySlots(day, 'peak', direction, sources);
  return unique(sources.flatMap(({ offsets }) => Array.from(offsets, slotAt)))
    .sort((a, b) => a - b)
    .map((slot) => ({
      at: means.startOf(slot),
      meanBps: present(means.values[slot], 'the mean of a sampled slot'),
      peakBps: present(peaks.values[slot], 'the peak of a sampled slot'),
    }));
}
