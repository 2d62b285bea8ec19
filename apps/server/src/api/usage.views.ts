import type { SampledSlot } from '@app/billing';
import { BANDWIDTH_FORMATS, UNITS } from '@app/imports';
import type { Month } from '@app/platform';
import { z } from 'zod';
import { time } from './common.views.js';

const flagged = (meaning: string) =>
  z
    .object({ count: z.int(), dates: z.array(z.string().meta({ format: 'date' })) })
    .describe(meaning);

const receipt = z.object({
  accepted: z.int().describe('How many were sent: a request is taken whole or not at all.'),
  outsideBillableDays: flagged('Usage that is stored but not billed.'),
  late: z.array(z.string()).describe('The closed months that changed, and will be rated again.'),
  warnings: z.array(z.string()).describe('The flags in plain words.'),
});

const readingView = z.object({
  format: z.enum(BANDWIDTH_FORMATS),
  encoding: z.string().nullable(),
  unit: z.enum([...UNITS, 'mixed']).describe('`mixed` if the values name different ones.'),
  timeZone: z.string().nullable().describe('Of the times that name none. Null if all do.'),
  intervalSeconds: z.int(),
  timeMarks: z.enum(['start', 'end']),
  columns: z
    .array(z.object({ header: z.string(), field: z.enum(['at', 'inBps', 'outBps']).nullable() }))
    .describe('A column with no header is named by its position. One with no field was not read.'),
  gaps: z.int().describe('Intervals with no value, or with no row.'),
  duplicates: z.int().describe('Rows that were merged into another of the same time.'),
  first: time.describe('The start of the first sample’s interval.'),
  last: time.describe('The start of the last sample’s interval.'),
});

export const bandwidthReceiptView = receipt
  .extend({
    replaced: z.int().describe('Of those accepted, how many took the place of another sample.'),
    aboveBandwidth: flagged('Rates above the channel’s own bandwidth. They are billed as sent.'),
    dryRun: z.literal(true).optional().describe('Present if nothing was stored.'),
    reading: readingView.optional().describe('How a file was read.'),
  })
  .meta({ id: 'BandwidthReceipt' });

export const trafficReceiptView = receipt
  .extend({ repeated: z.int().describe('Of those accepted, how many had been counted already.') })
  .meta({ id: 'TrafficReceipt' });

export const slotsView = z
  .object({
    period: z.string(),
    timeZone: z.string(),
    slots: z
      .array(z.object({ at: time, meanBps: z.number(), peakBps: z.number() }))
      .describe('Each sample counts with its greater direction. A slot with none is left out.'),
  })
  .meta({ id: 'BandwidthSlots' });

export const viewSlots = (
  { period, timeZone }: Month,
  slots: SampledSlot[],
): z.infer<typeof slotsView> => ({
  period,
  timeZone,
  slots: slots.map((slot) => ({ ...slot, at: slot.at.toISOString() })),
});
