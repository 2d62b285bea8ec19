import type { JsonObject, Month } from '@app/platform';
import type { BilledSpan } from './rated-resource.js';

export interface BillableDay {
  /** From 1. */
  dayOfMonth: number;
  date: string;
  /** The last specification in force on the day. */
  spec: JsonObject;
  /** Every specification in force in some part of the day, in order. */
  specs: JsonObject[];
}

/** Each day of the month that a span touches, once and in order. */
export function billableDays(month: Month, spans: readonly BilledSpan[]): BillableDay[] {
  const billable: BillableDay[] = [];
  month.days.forEach(({ date, start, end }, index) => {
    const specs = spans
      .filter((span) => touches(span, start.getTime(), end.getTime()))
      .map(({ spec }) => spec);
    const spec = specs.at(-1);
    if (spec) billable.push({ dayOfMonth: index + 1, date, spec, specs });
  });
  return billable;
}

function touches(span: BilledSpan, dayStart: number, dayEnd: number): boolean {
  const from = span.from.getTime();
  // Starting in the day is enough, so that a span of no length counts too.
  if (from >= dayStart) return from < dayEnd;
  return span.to === null || span.to.getTime() > dayStart;
}

/** Runs of consecutive days, each with its first and its last date. */
export function dateRanges(days: readonly BillableDay[]): { first: string; last: string }[] {
  const ranges: { first: string; last: string }[] = [];
  days.forEach(({ dayOfMonth, date }, index) => {
    const run = ranges.at(-1);
    if (run && days[index - 1]?.dayOfMonth === dayOfMonth - 1) run.last = date;
    else ranges.push({ first: date, last: date });
  });
  return ranges;
}

/** The part of a basis that says which days a line is for. */
export const daysBasis = (month: Month, days: readonly BillableDay[]): JsonObject => ({
  days: days.length,
  daysInMonth: month.days.length,
  dates: dateRanges(days),
});
