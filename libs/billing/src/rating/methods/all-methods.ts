import { byKind, type PricingMethodName } from '@app/kinds';
import type { PriceQuery, PricingMethod } from '../pricing-method.js';
import { tariffFor } from '../tariff-for.js';
import { addresses } from './addresses.js';
import { crossRegion } from './cross-region.js';
import { internet } from './internet.js';
import { network } from './network.js';
import { occupancy } from './occupancy.js';
import { overage } from './overage.js';
import { product } from './product.js';
import { routes } from './routes.js';
import { traffic } from './traffic.js';

const METHODS: Record<PricingMethodName, PricingMethod> = {
  occupancy,
  traffic,
  cross_region: crossRegion,
  internet,
  addresses,
  network,
  routes,
  product,
  overage,
};

const METHODS_BY_KIND = byKind(({ pricing }) => pricing.map((name) => METHODS[name]));

/** The kind's methods. It throws `not_priced` unless the book knows that kind and that region. */
export function methodsFor(query: PriceQuery): readonly PricingMethod[] {
  // Not every method reads the tariff, and a kind that the book leaves out must not pass as free.
  tariffFor(query);
  return METHODS_BY_KIND[query.kind];
}
