import { lineSchema, periodSchema } from '@app/platform';
import { z } from 'zod';

export const TAXED_ITEMS = [
  'occupancy',
  'traffic',
  'bandwidth_p95',
  'addresses',
  'network',
  'routes',
  'service',
  'commitment',
  'overage',
  'setup_fee',
] as const;
export type TaxedItem = (typeof TAXED_ITEMS)[number];

const PERCENT_RULE = 'must be from 0 to 100, with at most 4 decimal places, such as "9"';

const taxSchema = z.strictObject({
  name: lineSchema(60),
  percent: z
    .union([z.string(), z.number()], { error: PERCENT_RULE })
    .refine(
      (percent) => /^\d{1,3}(\.\d{1,4})?$/.test(String(percent)) && Number(percent) <= 100,
      PERCENT_RULE,
    ),
  /** Left out, every item for which this tax has no row of its own. */
  items: z.array(z.enum(TAXED_ITEMS)).min(1, 'must name an item; leave it out for all').optional(),
  from: periodSchema.optional(),
});

export const taxesSchema = z
  .array(taxSchema)
  .max(100)
  .superRefine((taxes, context) => {
    const rated = new Set<string>();
    taxes.forEach(({ name, from = '', items = ['every item'] }, index) => {
      for (const item of new Set(items)) {
        const key = `${from} ${item} ${name}`;
        const message = `gives "${name}" a second rate for ${item} from the same month`;
        if (rated.has(key)) context.addIssue({ code: 'custom', path: [index], message });
        rated.add(key);
      }
    });
  });
