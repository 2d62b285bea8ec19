import { INTERVAL_RULE, LONGEST_INTERVAL, SHORTEST_INTERVAL, sourceSchema } from '@app/billing';
import { readOptionsSchema } from '@app/files';
import { lineSchema } from '@app/platform';
import { z } from 'zod';
import { UNITS } from './units.js';

// Only the prefix may be a capital: "MBps" would be bytes.
const withSmallPrefix = (unit: unknown): unknown =>
  typeof unit === 'string' && /^[KMG]bps$/.test(unit) ? unit.toLowerCase() : unit;

const column = (holds: string) =>
  lineSchema().optional().describe(`The name, or the position from 1, of the ${holds}.`);

export const bandwidthOptionsSchema = readOptionsSchema.extend({
  source: sourceSchema.optional(),
  unit: z
    .preprocess(withSmallPrefix, z.enum(UNITS))
    .optional()
    .describe('Of the values, unless the file states it. `bytes` is bytes per interval.'),
  duplicates: z.enum(['max', 'last']).optional().describe('What to keep of a time’s two values.'),
  intervalSeconds: z.coerce
    .number(INTERVAL_RULE)
    .int(INTERVAL_RULE)
    .min(SHORTEST_INTERVAL, INTERVAL_RULE)
    .max(LONGEST_INTERVAL, INTERVAL_RULE)
    .optional()
    .describe('How long each sample lasts, where the times do not show it.'),
  timeMarks: z
    .enum(['start', 'end'])
    .optional()
    .describe('Which end of its interval a time marks: `start` in a plain table, else `end`.'),
  timeColumn: column('column of times'),
  inColumn: column('inbound column or series'),
  outColumn: column('outbound column or series'),
});
export type BandwidthOptions = z.infer<typeof bandwidthOptionsSchema>;
