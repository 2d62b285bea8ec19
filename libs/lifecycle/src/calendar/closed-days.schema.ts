import { unique } from '@app/platform';
import { z } from 'zod';

export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

const MOST_DATES = 1000;

export const closedDaysSchema = z.strictObject({
  closedDates: z
    .array(z.iso.date('must be a date that exists, written like "2026-02-17"'))
    .max(MOST_DATES, `must hold at most ${MOST_DATES} dates`)
    .default([])
    .describe('Each is a day in the account’s own time zone.'),
  closedWeekdays: z
    .array(z.enum(WEEKDAYS, `must be one of ${WEEKDAYS.join(', ')}`))
    .max(WEEKDAYS.length, `must hold at most ${WEEKDAYS.length} weekdays`)
    .refine((days) => unique(days).length < WEEKDAYS.length, 'must leave at least one day open')
    .default([]),
});
export type ClosedDays = z.infer<typeof closedDaysSchema>;
