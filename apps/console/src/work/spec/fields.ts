import { type Book, regionsFor, regionsIn, sizesFor, type Tariff } from './book-choices';
import type { Draft, FieldName } from './draft';

export interface Field {
  name: FieldName;
  required?: boolean;
  /** Without them it is typed. */
  choices?: string[];
  /** For choices that the operator has named. */
  nameOf?: (choice: string) => string;
  /** It does not bear on the price, and is folded away. */
  detail?: boolean;
}

/** What the questions depend on: the book, the kind's tariff in it, and the answers so far. */
export interface Asking {
  book: Book;
  tariff: Tariff;
  draft: Draft;
}

export const needed = (name: FieldName, choices?: string[]): Field => ({
  name,
  choices,
  required: true,
});
export const optional = (name: FieldName, choices?: string[]): Field => ({ name, choices });
export const when = (condition: unknown, field: Field): Field[] => (condition ? [field] : []);

export const region = ({ book, tariff }: Asking): Field =>
  needed('region', regionsFor(book, tariff));

/** A choice among the sizes that are priced in the chosen region. */
export const size = (name: FieldName, { book, tariff, draft }: Asking): Field =>
  needed(name, sizesFor(book, tariff, draft.region));

export function farEnd({ book, draft }: Asking): Field[] {
  const regions = book.crossRegion && regionsIn(book, book.crossRegion.regions);
  return when(regions ?? draft.gatewayRegion, optional('gatewayRegion', regions));
}

export const isComplete = (fields: Field[], draft: Draft): boolean =>
  fields.every(({ name, required }) => !required || draft[name]);
