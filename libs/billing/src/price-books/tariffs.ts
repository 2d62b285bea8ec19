import { amountSchema, periodSchema } from '@app/platform';
import { z } from 'zod';
import { portSizeSchema } from '../specs/spec-fields.js';
import { placesSchema } from './regions.js';

/** Where and from when a row of prices applies, whatever it is that the row prices. */
const priceScope = {
  regions: placesSchema,
  /** The first month. Before it an earlier row applies, or else the item is free. */
  from: periodSchema.optional(),
};

function occupancySchema(sizeSchema: z.ZodString, sizeRule: string) {
  const monthlyBySize = z
    .record(sizeSchema, amountSchema, {
      error: (issue) => (issue.code === 'invalid_key' ? sizeRule : undefined),
    })
    .refine((prices) => Object.keys(prices).length > 0, 'must price at least one size');
  return z
    .array(z.strictObject({ ...priceScope, monthlyBySize }))
    .min(1, 'must hold at least one row; leave it out to charge nothing');
}

const portTariffSchema = z.strictObject({
  occupancy: occupancySchema(portSizeSchema, 'must be a port size such as "10GE"').optional(),
  /** These bind new orders only: a port that already runs is registered wherever it is. */
  orderLimits: z.array(z.strictObject({ size: portSizeSchema, onlyIn: placesSchema })).optional(),
});

const sharedChannelTariffSchema = z.strictObject({
  occupancy: occupancySchema(
    z.string().regex(/^[1-9]\d{0,6}$/),
    'must be a whole number of Mbps such as "100"',
  ).optional(),
});

/**
 * A tariff for each kind, with a key for each item that it charges.
 * A kind that is left out is not sold. An item that is left out is free, in any size.
 */
export const tariffsSchema = z.strictObject({
  port: portTariffSchema.optional(),
  dedicated_channel: z.strictObject({}).optional(),
  shared_channel: sharedChannelTariffSchema.optional(),
});

export type Tariffs = z.infer<typeof tariffsSchema>;
export type OccupancyRow = z.infer<ReturnType<typeof occupancySchema>>[number];

/** What the tariff of any one kind may hold. */
export type Tariff = z.infer<typeof portTariffSchema> & z.infer<typeof sharedChannelTariffSchema>;
