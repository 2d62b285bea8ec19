import type { PricingMethod } from '../pricing-method.js';
import { addresses } from './addresses.js';
import { crossRegion } from './cross-region.js';
import { internet } from './internet.js';
import { network } from './network.js';
import { occupancy } from './occupancy.js';
import { routes } from './routes.js';
import { traffic } from './traffic.js';

/** In the order of a resource's lines on a bill. */
export const PRICING_METHODS: readonly PricingMethod[] = [
  occupancy,
  traffic,
  crossRegion,
  internet,
  addresses,
  network,
  routes,
];
