import { regionOf, serviceTerms, type Tariff } from '@app/kinds';
import { Decimal, invalid, type Problem } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import { type PriceRow, rowInForce } from '../price-books/price-rows.js';
import type { Product } from '../price-books/products.js';
import { allRegions, covers, hasRegion, regionsIn } from '../price-books/regions.js';
import type { PriceQuery } from './pricing-method.js';

export const kindsSold = ({ tariffs, products = {} }: PriceBook): string[] => [
  ...Object.keys(tariffs),
  ...(Object.keys(products).length > 0 ? ['service'] : []),
];

/** A service's product. It throws unless the book has it. */
export function productFor({ book, spec }: Pick<PriceQuery, 'book' | 'spec'>): Product {
  const { products = {} } = book;
  const { product: id } = serviceTerms(spec);
  const product = Object.hasOwn(products, id) ? products[id] : undefined;
  if (!product) throw notPriced(book, 'spec.product', `the product "${id}"`, Object.keys(products));
  return product;
}

/** The book's tariff for the kind. It throws unless the book knows that kind and that region. */
export function tariffFor({ book, kind, spec }: PriceQuery): Tariff {
  const tariff = kind === 'service' ? book.products && {} : book.tariffs[kind];
  if (!tariff) throw notPriced(book, 'kind', `the kind "${kind}"`, kindsSold(book));
  const { region } = spec;
  if (typeof region === 'string' && !hasRegion(book.regions, region)) {
    throw notPriced(book, 'spec.region', `the region "${region}"`, allRegions(book.regions));
  }
  return tariff;
}

/** The rows that name the resource's region. It throws if there are none. */
export function rowsForRegion<Row extends PriceRow>(query: PriceQuery, rows: Row[]): Row[] {
  const { book, kind, spec } = query;
  const region = regionOf(spec);
  const inRegion = rows.filter((row) => covers(book.regions, row.regions, region));
  if (inRegion.length > 0) return inRegion;
  const places = rows.flatMap((row) => row.regions);
  throw notPriced(book, 'spec.region', `${kind} in ${region}`, regionsIn(book.regions, places));
}

/** The price of an item that goes by region alone, or undefined if it is free. */
export function regionalPrice<Field extends string>(
  query: PriceQuery,
  rows: (PriceRow & Record<NoInfer<Field>, string>)[] | undefined,
  field: Field,
): string | undefined {
  return rows && unlessFree(rowInForce(rowsForRegion(query, rows), query.month.period)?.[field]);
}

export const unlessFree = (price: string | undefined): string | undefined =>
  price === undefined || new Decimal(price).isZero() ? undefined : price;

export function notPriced(
  book: PriceBook,
  field: string,
  what: string,
  choices: readonly string[],
): Problem {
  const advice = choices.length > 0 ? `; choose from ${choices.join(', ')}` : '';
  return invalid(field, `price book "${book.id}" has no price for ${what}${advice}`, 'not_priced');
}
