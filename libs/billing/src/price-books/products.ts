import { policySchema, priceSchema } from '@app/kinds';
import { idSchema, lineSchema } from '@app/platform';
import { z } from 'zod';

const burstableSchema = z.strictObject({
  method: z.enum(['p95', 'top5']),
  direction: z.enum(['max', 'in', 'out', 'sum']),
  commitPerMbps: priceSchema,
  overagePerMbps: priceSchema,
});
export type Burstable = z.infer<typeof burstableSchema>;

const productSchema = z.strictObject({
  name: lineSchema(),
  monthly: priceSchema,
  setupFee: priceSchema.optional(),
  policy: policySchema.partial({ billWhileIsolated: true }).optional(),
  bandwidth: burstableSchema.optional(),
});
export type Product = z.infer<typeof productSchema>;

/** What the operator sells as the kind `service`, by id. */
export const productsSchema = z.record(idSchema, productSchema, {
  error: (issue) =>
    issue.code === 'invalid_key'
      ? 'must be an id of letters, digits, dots, dashes or underscores, such as "rack"'
      : undefined,
});
