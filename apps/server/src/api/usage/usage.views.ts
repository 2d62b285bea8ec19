import type { MonthSlots, SampledSlot } from '@app/billing';
import { BANDWIDTH_FORMATS, UNITS } from '@app/imports';
import { z } from 'zod';
import { assumedWidth, time } from '../../http/common.views.js';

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
    aboveBandwidth: flagged('Rates above the channel’s own bandwidth. They are ranked as sent.'),
    addedTo: z
      .array(z.string())
      .optional()
      .describe(
        'Other sources that these samples first share a day with. The unnamed one is empty.',
      ),
    dryRun: z.literal(true).optional().describe('Present if nothing was stored.'),
    reading: readingView.optional().describe('How a file was read.'),
  })
  .meta({ id: 'BandwidthReceipt' });

export const trafficReceiptView = receipt
  .extend({ repeated: z.int().describe('Of those accepted, how many had been counted already.') })
  .meta({ id: 'TrafficReceipt' });

export const deletionView = receipt
  .pick({ late: true, warnings: true })
  .extend({ deleted: z.int().describe('How many samples or records went.') })
  .meta({ id: 'UsageDeletion' });

export const acceptanceView = z
  .object({
    resourceId: z.string(),
    period: z.string(),
    measuredMbps: z.string().describe('The figure accepted. A higher one is in doubt again.'),
    bandwidthMbps: z.int().describe('The widest that the channel was in that month.'),
    assumed: assumedWidth.optional(),
  })
  .meta({ id: 'AcceptedPercentile' });

const slotList = z.array(z.object({ at: time, meanBps: z.number(), peakBps: z.number() }));

export const slotsView = z
  .object({
    period: z.string(),
    timeZone: z.string(),
    slots: slotList.describe(
      'As they are ranked: sources added, in the greater direction or else the product’s. A slot with no sample is left out.',
    ),
    unbilledSlots: slotList.describe(
      'The samples of billable days that are not in `slots`, since they are from unbilled isolation.',
    ),
  })
  .meta({ id: 'BandwidthSlots' });

export const sourcesView = z
  .object({
    period: z.string(),
    sources: z.array(
      z.object({
        source: z.string().nullable().describe('Null for the unnamed one, which polling uses.'),
        samples: z.int(),
        firstDate: z.string().meta({ format: 'date' }),
        lastDate: z.string().meta({ format: 'date' }),
      }),
    ),
  })
  .meta({ id: 'SampleSources' });

const viewSlot = (slot: SampledSlot) => ({ ...slot, at: slot.at.toISOString() });

export const viewSlots = ({
  month,
  slots,
  unbilledSlots,
}: MonthSlots): z.infer<typeof slotsView> => ({
  period: month.period,
  timeZone: month.timeZone,
  slots: slots.map(viewSlot),
  unbilledSlots: unbilledSlots.map(viewSlot),
});
