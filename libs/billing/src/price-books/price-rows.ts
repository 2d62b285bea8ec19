import { amountSchema, periodSchema } from '@app/platform';
import { z } from 'zod';
import { placesSchema } from './regions.js';

/** Bounded, so that every product of a price still fits rating's precision. */
export const priceSchema = amountSchema.refine(
  (text) => !/\.\d{11}/.test(text),
  'must have at most 10 decimal places',
);

/** The first month of a price. Before it an earlier price applies, or else the item is free. */
export const firstMonthSchema = periodSchema.optional();

export interface Dated {
  from?: string | undefined;
}

/** Where and from when a row of prices applies, whatever it is that the row prices. */
export interface PriceRow extends Dated {
  regions: string[];
}

export const priceRowsSchema = <Prices extends z.ZodRawShape>(prices: Prices) =>
  z
    .array(z.strictObject({ regions: placesSchema, from: firstMonthSchema, ...prices }))
    .min(1, 'must hold at least one row; leave it out to charge nothing');

const firstMonth = (row: Dated): string => row.from ?? '';

export const hasBegun = (row: Dated, period: string): boolean => firstMonth(row) <= period;

/** Of the rows that have begun by the month, the one that began last. */
export const rowInForce = <Row extends Dated>(
  rows: readonly Row[],
  period: string,
): Row | undefined =>
  rows
    .filter((row) => hasBegun(row, period))
    .sort((a, b) => (firstMonth(a) < firstMonth(b) ? -1 : 1))
    .at(-1);
