import type { ResourceKind } from '@app/lifecycle';
import { invalid, type JsonObject, monthAt } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import { covers, regionsIn } from '../price-books/regions.js';
import { regionOf, sizeOf } from '../specs/specs.js';
import { occupancyPrice } from './occupancy.js';
import { tariffFor } from './tariff-for.js';

export interface Order {
  kind: ResourceKind;
  /** As `parseSpec` returned it. */
  spec: JsonObject;
  at: Date;
  /** It is being registered, not ordered, so it needs a price but no ordering limit binds it. */
  alreadyRuns: boolean;
}

/** Refuses an order that the book cannot price (`not_priced`) or forbids (`not_orderable`). */
export function checkOrder(book: PriceBook, order: Order): void {
  // The month close makes the same look-up, so what is accepted here can be billed there.
  occupancyPrice(book, monthAt(order.at, book.timeZone), order.kind, order.spec);
  if (!order.alreadyRuns) checkOrderLimits(book, order);
}

function checkOrderLimits(book: PriceBook, { kind, spec }: Order): void {
  const { size } = sizeOf(kind, spec);
  const broken = tariffFor(book, kind, spec).orderLimits?.find(
    (limit) => limit.size === size && !covers(book.regions, limit.onlyIn, regionOf(spec)),
  );
  if (!broken) return;
  const regions = regionsIn(book.regions, broken.onlyIn).join(', ');
  const message = `a ${size} ${kind} can be ordered only in ${regions}`;
  throw invalid('spec.region', message, 'not_orderable');
}
