import { Decimal, sumOf } from '@app/platform';
import { daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import { whole } from '../fraction.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import { regionalPrice, tariffFor } from '../tariff-for.js';
import { type Run, runsOf } from '../terms.js';

const DEFAULT_UNIT_BASE = 1024;

/** The month's outbound bytes, in whole MB, at a price per GB. */
export const traffic: PricingMethod = {
  check: pricePerGb,
  charges,
  usagePrice(query) {
    const unitPrice = pricePerGb(query);
    return unitPrice ? { item: 'traffic', unit: 'GB', unitPrice } : undefined;
  },
};

function charges(resource: ResourceMonth): Charge[] {
  const { book, month, usage, spec } = resource;
  const unitBase = book.trafficUnitBase ?? DEFAULT_UNIT_BASE;
  const megabyte = BigInt(unitBase ** 2);
  const runs = runsOf(resource, 'traffic', pricePerGb(resource)).map((run) => ({
    ...run,
    outBytes: sumOf(run.days.map(({ date }) => usage.outBytes.get(date) ?? 0n)),
  }));
  // The month is rounded down once. What the runs' remainders add up to goes at the lowest price.
  const spareMb = sumOf(runs.map(({ outBytes }) => outBytes % megabyte)) / megabyte;
  const [cheapest] = runs.toSorted((a, b) => netPrice(a).comparedTo(netPrice(b)));
  return runs.flatMap((run) => {
    const { days, unitPrice, terms, outBytes } = run;
    const wholeMb = outBytes / megabyte + (run === cheapest ? spareMb : 0n);
    if (wholeMb === 0n) return [];
    // Exact: a division by 1000 or by 1024 always ends.
    const gigabytes = new Decimal(wholeMb.toString()).dividedBy(unitBase);
    const quantity = gigabytes.toFixed();
    return {
      item: 'traffic',
      ...whole(gigabytes.times(unitPrice)),
      formula: `${quantity} × ${unitPrice}`,
      basis: {
        ...daysBasis(month, days),
        outBytes: outBytes.toString(),
        wholeMb: wholeMb.toString(),
        unitBase,
        quantity,
        unit: 'GB',
        unitPrice,
        spec,
      },
      terms,
    };
  });
}

const netPrice = ({ unitPrice, terms }: Run): Decimal =>
  new Decimal(100).minus(terms.discountPercent).times(unitPrice);

function pricePerGb(query: PriceQuery): string | undefined {
  return regionalPrice(query, tariffFor(query).traffic, 'perGb');
}
