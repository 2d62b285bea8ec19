import { idSchema, type JsonObject } from '@app/platform';
import { z } from 'zod';
import type { KindDescription } from '../parts/kind-description.js';
import { FIFTEEN_DAYS_EACH } from '../parts/policy.js';
import { column } from '../parts/spec-column.js';
import { rule } from '../parts/spec-fields.js';

const MOST = 1_000_000;

const spec = z.strictObject({
  product: idSchema,
  quantity: z
    .int(rule(`must be a whole number from 1 to ${MOST}`))
    .min(1)
    .max(MOST)
    .optional(),
  commitMbps: z
    .int(rule(`must be a whole number of Mbps from 0 to ${MOST}`))
    .min(0)
    .max(MOST)
    .optional(),
});

/** A parsed specification, with what it leaves out filled in. */
export function serviceTerms(parsed: JsonObject) {
  const { product, quantity = 1, commitMbps = 0 } = parsed as z.infer<typeof spec>;
  return { product, quantity, commitMbps };
}

/** One of the operator's own products. Its prices are in the book's `products`. */
export const service: KindDescription = {
  spec,
  grows: (before, after) =>
    (['quantity', 'commitMbps'] as const).some(
      (field) => serviceTerms(after)[field] > serviceTerms(before)[field],
    ),
  // It may burst to a width that we are not told. This is only the most that is believed.
  widthMbps: (parsed) => Math.max(100 * serviceTerms(parsed).commitMbps, 100_000),
  defaultPolicy: FIFTEEN_DAYS_EACH,
  meters: ['bandwidth samples'],
  pricing: ['product', 'overage'],
  tariff: z.strictObject({}),
  focus: { type: 'Service', service: 'Network Services' },
  aliases: '服务|自定义产品',
  columns: [
    column('product', 'code', 'product id|sku|产品|产品编号'),
    column('quantity', 'wholeNumber', 'qty|units|数量'),
    column('commitMbps', 'mbps', 'commit|commitment|committed bandwidth|保底带宽|承诺带宽'),
  ],
};
