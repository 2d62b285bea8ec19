import { DateTime } from 'luxon';
import { remembering } from '../remembering.js';

export const dayOf = (instant: Date, zone: string): string =>
  DateTime.fromJSDate(instant, { zone }).toFormat('yyyy-MM-dd');

// Zone arithmetic is slow, and the transfers of a statement share a few days.
const daysIn = remembering((zone: string) =>
  remembering((day: string) => DateTime.fromISO(day, { zone }).toJSDate()),
);

export const startOfDay = (day: string, zone: string): Date => daysIn(zone)(day);
