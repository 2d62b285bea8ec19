import { instantSchema, lineSchema } from '@app/platform';
import { z } from 'zod';
import type { BandwidthSample } from '../usage/packed-samples.js';
import {
  BYTES_RULE,
  HIGHEST_BPS,
  INTERVAL_RULE,
  LENGTH_RULE,
  LONGEST_INTERVAL,
  MOST_ITEMS,
  RATE_RULE,
  SHORTEST_INTERVAL,
} from './usage-rules.js';

// These check the form of a JSON request. The limits on values are in `usage-rules.ts`, which
// holds for usage in any form.

const required = (rule: string) => ({
  error: ({ input }: { input?: unknown }) => (input === undefined ? 'is required' : rule),
});

/** Counts first: `max` would check, and word a fault for, each of millions of items before it. */
const longList = <Item extends z.ZodType>(item: Item) =>
  z
    .preprocess(
      (list, context) => {
        if (Array.isArray(list) && list.length > MOST_ITEMS) context.addIssue(LENGTH_RULE);
        return list;
      },
      z.compile(z.array(item).max(MOST_ITEMS)),
    )
    .nonoptional();

const rateSchema = z
  .number(RATE_RULE)
  .meta({ minimum: 0, maximum: HIGHEST_BPS })
  .nullish()
  .describe('In bit/s. One direction may be left out, and is then 0.');

const sampleSchema = z.strictObject({
  at: z.string().meta({ format: 'date-time', description: 'The start of the interval.' }),
  inBps: rateSchema,
  outBps: rateSchema,
});

const USUAL_TIME = z.regexes.datetime({ offset: true });

// One plain loop, since `instantSchema` on each sample would cost more than storing it.
function readSamples(
  samples: z.infer<typeof sampleSchema>[],
  context: z.RefinementCtx,
): BandwidthSample[] {
  const refuse = (path: (string | number)[], message?: string): never => {
    context.addIssue({ code: 'custom', path, message });
    return z.NEVER;
  };
  const readUnusualTime = (text: string, index: number): number => {
    const { data, error } = instantSchema.safeParse(text);
    return data ? data.getTime() : refuse([index, 'at'], error.issues[0]?.message);
  };
  return samples.map(({ at, inBps, outBps }, index) => {
    if (typeof (inBps ?? outBps) !== 'number') {
      refuse([index], 'must have inBps or outBps; for a gap, leave the sample out');
    }
    return {
      at: USUAL_TIME.test(at) ? Date.parse(at) : readUnusualTime(at, index),
      inBps: inBps ?? 0,
      outBps: outBps ?? 0,
    };
  });
}

export const sourceSchema = lineSchema().describe(
  'The link that was measured. Samples replace their own source’s, and are added to the others’.',
);

export const bandwidthRequestSchema = z.strictObject({
  source: sourceSchema.nullish(),
  intervalSeconds: z.int(required(INTERVAL_RULE)).min(SHORTEST_INTERVAL).max(LONGEST_INTERVAL),
  samples: longList(sampleSchema).transform(readSamples),
});
export type BandwidthRequest = z.infer<typeof bandwidthRequestSchema>;

export const sampleRangeSchema = z
  .strictObject({
    from: instantSchema.describe('Samples that start at this time or later.'),
    to: instantSchema.describe('Samples that start before this time.'),
    source: z
      .union([z.literal(''), lineSchema()])
      .optional()
      .describe(
        'Only this source’s, or the unnamed one’s if it is empty. By default, those of all.',
      ),
  })
  .refine(({ from, to }) => from < to, { path: ['to'], error: 'must be later than from' });
export type SampleRange = z.infer<typeof sampleRangeSchema>;

// JSON parsers round a number from 2^53 on, so such a number cannot be trusted.
const EXACT_BYTES_RULE = `${BYTES_RULE}, written as a string of digits from 2^53 on`;

const bytesSchema = z
  .union(
    [z.int(EXACT_BYTES_RULE).min(0), z.string().regex(/^\d{1,19}$/, EXACT_BYTES_RULE)],
    required(EXACT_BYTES_RULE),
  )
  .transform((bytes) => BigInt(bytes))
  .describe('A whole number, or a string of digits. From 2^53 on it must be a string.');

const recordSchema = z.strictObject({
  reference: lineSchema().describe('A record counts once for each reference on a resource.'),
  at: instantSchema
    .transform((instant) => instant.getTime())
    .describe('All of the record’s bytes count on the day of this time.'),
  outBytes: bytesSchema,
  inBytes: bytesSchema.nullish().transform((bytes) => bytes ?? 0n),
});

export const trafficRequestSchema = z.strictObject({ records: longList(recordSchema) });
export type TrafficRequest = z.infer<typeof trafficRequestSchema>;
