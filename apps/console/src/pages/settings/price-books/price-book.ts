import type { Book } from '../../../work/spec/book-choices';

export type PriceBook = Book;
export type Product = NonNullable<PriceBook['products']>[string];

/** Stands for the first version of a book where it names no month: it prices all early ones. */
export const EARLIEST_MONTH = '2000-01';

export const linkTo = ({ id, from }: { id: string; from?: string }): string =>
  `/settings/price-books?book=${id}${from ? `&month=${from}` : ''}`;
