import {
  amountSchema,
  currencySchema,
  idSchema,
  lineSchema,
  noteSchema,
  periodSchema,
} from '@app/platform';
import { IANAZone } from 'luxon';
import { z } from 'zod';
import { bookFaults } from './book-faults.js';
import { crossRegionSchema } from './cross-region-tariff.js';
import { productsSchema } from './products.js';
import { regionGroupsSchema } from './regions.js';
import { tariffsSchema } from './tariffs.js';
import { taxesSchema } from './taxes.js';

/** A parsed book is stored and shown as it was written, but that it has `regions` and `tariffs`. */
export const priceBookSchema = z
  .strictObject({
    id: idSchema,
    name: lineSchema(),
    /** The first month of this version of the book. */
    from: periodSchema.optional(),
    /** For people only, since JSON has no comments. */
    notes: z.array(noteSchema).optional(),
    currency: currencySchema,
    timeZone: z
      .string()
      .refine((zone) => IANAZone.isValidZone(zone), 'must be a time zone such as "Asia/Shanghai"'),
    trafficUnitBase: z.literal([1000, 1024], 'must be 1000 or 1024').optional(),
    regions: regionGroupsSchema.default({}),
    tariffs: tariffsSchema.default({}),
    products: productsSchema.optional(),
    /** Without it, channels are sold within one region only. */
    crossRegion: crossRegionSchema.optional(),
    taxes: taxesSchema.optional(),
    pricesIncludeTax: z.boolean().optional(),
    /** A shortfall up to this much is carried forward, and is no arrears. */
    smallDebt: amountSchema.optional(),
  })
  .superRefine((book, context) => {
    for (const fault of bookFaults(book)) context.addIssue({ code: 'custom', ...fault });
  });

export type PriceBook = z.infer<typeof priceBookSchema>;
