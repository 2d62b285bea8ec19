import { priceSchema } from '@app/kinds';
import { z } from 'zod';
import { discountSchema } from '../ordering/order.schema.js';
import { BILL_ITEMS } from '../rating/bill-line.js';

export const chargedItemSchema = z.enum(BILL_ITEMS).exclude(['correction']);

export const termsRequestSchema = z
  .strictObject({
    from: z.iso
      .date('must be a date such as "2026-03-15"')
      .optional()
      .describe('In the account’s zone; today by default. It replaces a change from that date.'),
    discountPercent: discountSchema.optional().describe('From 0 to 100, off own prices too.'),
    prices: z
      .partialRecord(chargedItemSchema, priceSchema.nullable())
      .optional()
      .describe('Unit prices by bill item. A null goes back to the book’s.'),
  })
  .refine(
    ({ from, discountPercent, prices = {} }) =>
      from !== undefined || discountPercent !== undefined || Object.keys(prices).length > 0,
    { path: ['from'], error: 'must name the change to take back, if no terms are given' },
  );
export type TermsRequest = z.infer<typeof termsRequestSchema>;
