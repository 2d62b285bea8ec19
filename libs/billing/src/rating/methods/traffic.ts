import { Decimal } from '@app/platform';
import { daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import { whole } from '../fraction.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import { regionalPrice, tariffFor } from '../tariff-for.js';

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
  const unitPrice = pricePerGb(resource);
  if (!unitPrice) return [];
  const { book, month, days, usage, spec } = resource;
  const unitBase = book.trafficUnitBase ?? DEFAULT_UNIT_BASE;
  const outBytes = days.reduce((sum, { date }) => sum + (usage.outBytes.get(date) ?? 0n), 0n);
  const wholeMb = outBytes / BigInt(unitBase ** 2);
  if (wholeMb === 0n) return [];
  // Exact: a division by 1000 or by 1024 always ends.
  const gigabytes = new Decimal(wholeMb.toString()).dividedBy(unitBase);
  const quantity = gigabytes.toFixed();
  return [
    {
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
    },
  ];
}

function pricePerGb(query: PriceQuery): string | undefined {
  return regionalPrice(query, tariffFor(query).traffic, 'perGb');
}
