import type { paths } from '../../../api/schema';

export type PriceBook =
  paths['/v1/price-books']['post']['requestBody']['content']['application/json'];

/** Stands for the first version of a book where it names no month: it prices all early ones. */
export const EARLIEST_MONTH = '2000-01';

export const linkTo = ({ id, from }: { id: string; from?: string }): string =>
  `/settings/price-books?book=${id}${from ? `&month=${from}` : ''}`;
