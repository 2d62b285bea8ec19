import { isCrossRegion, KINDS, type PricingMethodName, serviceTerms } from '@app/kinds';
import type { ChargedItem } from '../rating/bill-line.js';
import type { PriceQuery } from '../rating/pricing-method.js';

type Subject = Omit<PriceQuery, 'month'>;

const isBurstable = ({ book, spec }: Subject): boolean =>
  book.products?.[serviceTerms(spec).product]?.bandwidth !== undefined;

const ITEMS: Record<PricingMethodName, (subject: Subject) => ChargedItem[]> = {
  occupancy: () => ['occupancy'],
  traffic: () => ['traffic'],
  cross_region: ({ spec }) => (isCrossRegion(spec) ? ['bandwidth_p95'] : []),
  internet: () => ['bandwidth_p95'],
  addresses: () => ['addresses'],
  network: () => ['network'],
  // Only the book says how many routes are included, and how a product's bandwidth is measured.
  routes: ({ book }) => (book.tariffs.private_site?.routes ? ['routes'] : []),
  product: (subject) => (isBurstable(subject) ? ['service', 'commitment'] : ['service']),
  overage: (subject) => (isBurstable(subject) ? ['overage'] : []),
};

/** The items for which a resource can have its own price, even if the book gives them free. */
export const priceableItems = (subject: Subject): ChargedItem[] =>
  KINDS[subject.kind].pricing.flatMap((method) => ITEMS[method](subject));
