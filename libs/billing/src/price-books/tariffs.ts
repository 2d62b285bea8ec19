import { z } from 'zod';
import { portSizeSchema } from '../specs/spec-fields.js';
import { priceRowsSchema, priceSchema } from './price-rows.js';
import { placesSchema } from './regions.js';
import { siteTariffSchema } from './site-tariff.js';

function occupancySchema(sizeSchema: z.ZodString, sizeRule: string) {
  const monthlyBySize = z
    .record(sizeSchema, priceSchema, {
      error: (issue) => (issue.code === 'invalid_key' ? sizeRule : undefined),
    })
    .refine((prices) => Object.keys(prices).length > 0, 'must price at least one size');
  return priceRowsSchema({ monthlyBySize });
}

const trafficSchema = priceRowsSchema({ perGb: priceSchema });
const thresholdSchema = z.int().min(0, 'must not be negative');

const portTariffSchema = z.strictObject({
  setupFee: priceRowsSchema({ amount: priceSchema }).optional(),
  occupancy: occupancySchema(portSizeSchema, 'must be a port size such as "10GE"').optional(),
  /** These bind new orders only: a port that already runs is registered wherever it is. */
  orderLimits: z.array(z.strictObject({ size: portSizeSchema, onlyIn: placesSchema })).optional(),
});

const sharedChannelTariffSchema = z.strictObject({
  occupancy: occupancySchema(
    z.string().regex(/^[1-9]\d{0,6}$/),
    'must be a whole number of Mbps such as "100"',
  ).optional(),
  traffic: trafficSchema.optional(),
});

const internetChannelTariffSchema = z.strictObject({
  bandwidth_p95: priceRowsSchema({ perMbps: priceSchema }).optional(),
  floorMbps: thresholdSchema.optional(),
  validDayAboveBps: thresholdSchema.optional(),
});

const addressTariffSchema = z.strictObject({
  addresses: priceRowsSchema({ perAddress: priceSchema }).optional(),
  freeUnderMinutes: thresholdSchema.optional(),
});

/**
 * A tariff for each kind, with a key for each item that it charges.
 * A kind that is left out is not sold. An item that is left out is free, in any size.
 */
export const tariffsSchema = z.strictObject({
  port: portTariffSchema.optional(),
  dedicated_channel: z.strictObject({}).optional(),
  shared_channel: sharedChannelTariffSchema.optional(),
  gateway: z.strictObject({ traffic: trafficSchema.optional() }).optional(),
  internet_channel: internetChannelTariffSchema.optional(),
  public_ip: addressTariffSchema.optional(),
  private_site: siteTariffSchema.optional(),
});

export type Tariffs = z.infer<typeof tariffsSchema>;

/** What the tariff of any one kind may hold. */
export type Tariff = z.infer<typeof portTariffSchema> &
  z.infer<typeof sharedChannelTariffSchema> &
  z.infer<typeof internetChannelTariffSchema> &
  z.infer<typeof addressTariffSchema> &
  z.infer<typeof siteTariffSchema>;
