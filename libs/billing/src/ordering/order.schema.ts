import { RESOURCE_KINDS } from '@app/kinds';
import { idSchema, instantSchema, lineSchema } from '@app/platform';
import { z } from 'zod';

const PERCENT_RULE = 'must be a number from 0 to 100, with at most 6 decimal places';

export const discountSchema = z
  .union([z.number(), z.string()], { error: PERCENT_RULE })
  .transform(String)
  .refine((text) => /^\d{1,3}(\.\d{1,6})?$/.test(text) && Number(text) <= 100, PERCENT_RULE);

/** Its fields depend on the kind, so `parseSpec` checks them. */
export const anySpecSchema = z.record(z.string(), z.unknown());

export const orderSchema = z
  .strictObject({
    id: idSchema.optional(),
    name: lineSchema().nullish(),
    kind: z.enum(RESOURCE_KINDS),
    spec: anySpecSchema.meta({ id: 'Spec' }),
    parentId: idSchema.nullish().describe('The port that a channel runs on.'),
    discountPercent: discountSchema
      .optional()
      .describe('From 0 to 100. The resource’s terms can change it from a date.'),
    activate: z.boolean().optional().describe('Also approve and activate it.'),
    activatedAt: instantSchema.optional().describe('Registers a resource that already runs.'),
  })
  .refine(({ activate, activatedAt }) => activate !== false || !activatedAt, {
    path: ['activate'],
    error: 'cannot be false for a resource that has run since activatedAt',
  });
export type OrderRequest = z.infer<typeof orderSchema>;

export const resourceChangeSchema = z.strictObject({
  name: lineSchema().nullish(),
  spec: anySpecSchema.optional().describe('Merged into the specification; null removes a field.'),
  endsAt: instantSchema.nullish().describe('Deletes it at this future time; null takes that back.'),
});
export type ResourceChange = z.infer<typeof resourceChangeSchema>;
