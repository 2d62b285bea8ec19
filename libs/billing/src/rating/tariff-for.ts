import type { ResourceKind } from '@app/lifecycle';
import { invalid, type JsonObject, type Problem } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import { allRegions, hasRegion } from '../price-books/regions.js';
import type { Tariff } from '../price-books/tariffs.js';
import { isCrossRegion, regionOf } from '../specs/specs.js';

/** The book's tariff for the kind. It throws unless the book sells that kind in that place. */
export function tariffFor(book: PriceBook, kind: ResourceKind, spec: JsonObject): Tariff {
  const tariff = book.tariffs[kind];
  const region = regionOf(spec);
  if (!tariff) throw notPriced(book, 'kind', `a ${kind}`, Object.keys(book.tariffs));
  if (!hasRegion(book.regions, region)) {
    throw notPriced(book, 'spec.region', `the region "${region}"`, allRegions(book.regions));
  }
  if (isCrossRegion(spec)) {
    throw notPriced(book, 'spec.gatewayRegion', 'a channel between two regions', [region]);
  }
  return tariff;
}

export function notPriced(
  book: PriceBook,
  field: string,
  what: string,
  choices: readonly string[],
): Problem {
  const advice = choices.length > 0 ? `; choose from ${choices.join(', ')}` : '';
  return invalid(field, `price book "${book.id}" has no price for ${what}${advice}`, 'not_priced');
}
