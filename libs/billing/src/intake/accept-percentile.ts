import { conflict, monthOf, only, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { readContracts } from '../contracts/read-contracts.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import type { Doubt } from '../rating/doubt.js';
import { rateResource } from '../rating/rate-resource.js';
import { AcceptedPercentile } from '../usage/accepted-percentile.entity.js';
import { readUsage } from '../usage/read-usage.js';
import { UsageChanges } from './usage-changes.js';
import { type MeteredResource, UsageIntake } from './usage-intake.js';

@Injectable()
export class AcceptPercentile {
  constructor(
    private readonly intake: UsageIntake,
    private readonly priceBooks: PriceBooks,
    private readonly changes: UsageChanges,
  ) {}

  /** Lets the month's figure be billed as it stands now. A higher one is in doubt again. */
  async accept(
    tx: Transaction,
    resourceId: string,
    period: string,
    reason: string,
  ): Promise<Doubt> {
    const metered = await this.intake.open(tx, resourceId, 'bandwidth samples');
    const { resource, spans, locked, timeZone } = metered;
    const month = monthOf(period, timeZone);
    const book = (await this.priceBooks.catalogue(tx)).bookFor(locked.owner(resource), period);
    const usage = only(await readUsage(tx, [{ resourceId, month }]));
    const channel = { spans, ...resource, ...(await readContracts(tx, [resource]))(resource) };
    const doubts: Doubt[] = [];
    rateResource(book, month, channel, usage, (doubt) => doubts.push(doubt));
    const [doubt] = doubts;
    if (!doubt || (await isSettled(metered, period))) {
      const message = `No bandwidth figure of "${resourceId}" in ${period} is in doubt`;
      throw conflict('nothing_in_doubt', message);
    }
    // This refuses a figure beyond the book's last tier, which no acceptance could get billed.
    rateResource(book, month, channel, { ...usage, acceptedMbps: doubt.measuredMbps });
    await tx.insert(
      AcceptedPercentile,
      [{ resourceId, period, accountId: resource.accountId, mbps: doubt.measuredMbps, reason }],
      'ON CONFLICT (resource_id, period) DO UPDATE SET mbps = excluded.mbps, reason = excluded.reason',
    );
    await this.changes.follow(metered, [{ month }]);
    return doubt;
  }
}

/** The month is closed, and no correction of it is to come. */
async function isSettled({ resource, locked }: MeteredResource, period: string): Promise<boolean> {
  const settled = await locked.tx.query(
    `SELECT FROM open_months WHERE account_id = $1 AND period > $3 AND NOT EXISTS (
       SELECT FROM late_usage WHERE account_id = $1 AND resource_id = $2 AND period = $3)`,
    [resource.accountId, resource.id, period],
  );
  return settled.length > 0;
}
