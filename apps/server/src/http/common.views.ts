import { z } from 'zod';

export const money = z.string().describe('A decimal string with the currency’s digits.');
export const time = z.string().meta({ format: 'date-time' });
export const jsonObject = z.record(z.string(), z.unknown());

export const pageOf = <Item extends z.ZodType>(item: Item) =>
  z.object({ items: z.array(item), nextCursor: z.string().nullable() });

export const timeOrNull = (instant: Date | null): string | null => instant?.toISOString() ?? null;

/** A yes or no in a query string. */
export const flag = z.enum(['true', 'false']).transform((text) => text === 'true');

export const assumedWidth = z
  .literal(true)
  .describe('A service has no known width, so `bandwidthMbps` is only the most that is believed.');
