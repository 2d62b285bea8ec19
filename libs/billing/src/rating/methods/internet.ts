import type { Charge } from '../charge.js';
import { isBelow, whole } from '../fraction.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import { regionalPrice, tariffFor } from '../tariff-for.js';
import { hasOwnPrice } from '../terms.js';
import { percentileCharges } from './percentile-runs.js';
import { percentileOf } from './percentile.js';

const VALID_DAY_ABOVE_BPS = 500_000;

/** The 95th percentile of slot peaks over all billable days, with a floor, priced by region. */
export const internet: PricingMethod = {
  check: pricePerMbps,
  charges,
  usagePrice(query) {
    const unitPrice = pricePerMbps(query);
    const { floorMbps = 0 } = tariffFor(query);
    return unitPrice ? { item: 'bandwidth_p95', unit: 'Mbps', unitPrice, floorMbps } : undefined;
  },
};

function charges(resource: ResourceMonth): Charge[] {
  const listPrice = pricePerMbps(resource);
  if (!listPrice && !hasOwnPrice(resource, 'bandwidth_p95')) return [];
  const { floorMbps = 0, validDayAboveBps = VALID_DAY_ABOVE_BPS } = tariffFor(resource);
  const measured = percentileOf(resource, {
    slotValue: 'peak',
    rankedDays: 'billable',
    validDayAboveBps,
  });
  if (!measured) return [];
  const mbps = isBelow(measured.mbps, floorMbps) ? whole(floorMbps) : measured.mbps;
  return percentileCharges(resource, measured, { method: 'internet', floorMbps, mbps }, listPrice);
}

function pricePerMbps(query: PriceQuery): string | undefined {
  return regionalPrice(query, tariffFor(query).bandwidth_p95, 'perMbps');
}
