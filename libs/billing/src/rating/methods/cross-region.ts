import { gatewayRegionOf, isCrossRegion, regionOf, widthMbps } from '@app/kinds';
import { present, problem } from '@app/platform';
import type { CrossRegionTariff } from '../../price-books/cross-region-tariff.js';
import { hasBegun } from '../../price-books/price-rows.js';
import { regionsIn } from '../../price-books/regions.js';
import type { Charge } from '../charge.js';
import { asDecimal, isBelow } from '../fraction.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import { notPriced } from '../tariff-for.js';
import { hasOwnPrice } from '../terms.js';
import { percentileCharges } from './percentile-runs.js';
import { percentileOf } from './percentile.js';

const VALID_DAY_ABOVE_BPS = 3000;

/** The 95th percentile of slot means over the valid days, all of it at the price of its tier. */
export const crossRegion: PricingMethod = {
  check,
  charges,
  usagePrice(query) {
    const tiers = tariffInForce(query)?.tiers.map(({ perMbps, ...edges }) => ({
      ...edges,
      unitPrice: perMbps,
    }));
    return tiers && { item: 'bandwidth_p95', unit: 'Mbps', tiers };
  },
};

function check(query: PriceQuery): void {
  const tariff = tariffBetweenEnds(query);
  if (!tariff) return;
  const { belowMbps } = present(tariff.tiers.at(-1), 'a tier');
  const width = widthMbps(query.kind, query.spec);
  if (width < belowMbps) return;
  const what = `${width} Mbps between two regions`;
  throw notPriced(query.book, 'spec.bandwidthMbps', what, [`1 to ${belowMbps - 1} Mbps`]);
}

function charges(resource: ResourceMonth): Charge[] {
  const tariff = tariffInForce(resource);
  if (!tariff && !hasOwnPrice(resource, 'bandwidth_p95')) return [];
  const measured = percentileOf(resource, {
    slotValue: 'mean',
    rankedDays: 'valid',
    validDayAboveBps: resource.book.crossRegion?.validDayAboveBps ?? VALID_DAY_ABOVE_BPS,
  });
  if (!measured) return [];

  const { mbps } = measured;
  const pricing = { method: 'cross_region', floorMbps: 0, mbps } as const;
  if (!tariff) return percentileCharges(resource, measured, pricing, undefined);
  const found = tariff.tiers.find(({ belowMbps }) => isBelow(mbps, belowMbps));
  if (!found) {
    // No channel is that wide, so the samples are wrong. A guessed price could cut a customer off.
    const message = `price book "${resource.book.id}" has no price for a 95th percentile of ${asDecimal(mbps)} Mbps in ${resource.month.period}; check the samples`;
    throw problem(422, 'not_priced', message);
  }
  const { perMbps, ...tier } = found;
  return percentileCharges(resource, measured, { ...pricing, tier }, perMbps);
}

/** Undefined if the channel is free in this month. */
function tariffInForce(query: PriceQuery): CrossRegionTariff | undefined {
  const { spec, month } = query;
  const tariff = tariffBetweenEnds(query);
  if (!tariff || !hasBegun(tariff, month.period)) return undefined;
  const isFree = tariff.freePairs?.some(
    ({ between, before }) =>
      between.includes(regionOf(spec)) &&
      between.includes(gatewayRegionOf(spec)) &&
      (before === undefined || month.period < before),
  );
  return isFree ? undefined : tariff;
}

/** Undefined within one region. It throws unless the book joins the two. */
function tariffBetweenEnds({ book, spec }: PriceQuery): CrossRegionTariff | undefined {
  if (!isCrossRegion(spec)) return undefined;
  const [region, gatewayRegion] = [regionOf(spec), gatewayRegionOf(spec)];
  const served = regionsIn(book.regions, book.crossRegion?.regions ?? []);
  const reachable = served.includes(region) ? served : [region];
  if (reachable.includes(gatewayRegion)) return book.crossRegion;
  const what = `a channel from ${region} to ${gatewayRegion}`;
  throw notPriced(book, 'spec.gatewayRegion', what, reachable);
}
