import { idSchema, lineSchema, noteSchema } from '@app/platform';
import { IANAZone } from 'luxon';
import { z } from 'zod';
import { bookFaults } from './book-faults.js';
import { regionGroupsSchema } from './regions.js';
import { tariffsSchema } from './tariffs.js';

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

/** It transforms nothing, so a parsed book can be stored and shown just as it was written. */
export const priceBookSchema = z
  .strictObject({
    id: idSchema,
    name: lineSchema(),
    /** For people only, since JSON has no comments. */
    notes: z.array(noteSchema).optional(),
    currency: z
      .string()
      .refine((code) => CURRENCIES.has(code), 'must be an ISO 4217 code such as "CNY"'),
    timeZone: z
      .string()
      .refine((zone) => IANAZone.isValidZone(zone), 'must be a time zone such as "Asia/Shanghai"'),
    regions: regionGroupsSchema,
    tariffs: tariffsSchema,
  })
  .superRefine((book, context) => {
    for (const fault of bookFaults(book.regions, book.tariffs)) {
      context.addIssue({ code: 'custom', ...fault });
    }
  });

export type PriceBook = z.infer<typeof priceBookSchema>;
