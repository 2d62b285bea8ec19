import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, ok } from '../../../api/client';
import type { Book } from '../../../work/spec/book-choices';

export type PriceBook = Book;
export type Product = NonNullable<PriceBook['products']>[string];

/** Stands for the first version of a book where it names no month: it prices all early ones. */
export const EARLIEST_MONTH = '2000-01';

export const linkTo = ({ id, from }: { id: string; from?: string }): string =>
  `/settings/price-books?book=${id}${from ? `&month=${from}` : ''}`;

/** The version that prices the month, or without one, the version in force. */
export const useBookVersion = (id: string, month?: string) =>
  useQuery({
    queryKey: ['price book version', id, month],
    queryFn: () =>
      ok(
        api.GET('/v1/price-books/{priceBookId}', {
          params: { path: { priceBookId: id }, query: { period: month } },
        }),
      ),
    placeholderData: keepPreviousData,
  });
