import { after, MINUTE, type Store } from '@app/platform';
import { DateTime } from 'luxon';
import type { NextOpen } from '../machine/events.js';
import { type ClosedDays, WEEKDAYS } from './closed-days.schema.js';

// Every zone's days begin, and its clocks change, on a quarter hour. So all the instants of one
// quarter are put off by the same time, and the zone, which is slow to ask, is asked once for them.
const QUARTER = 15 * MINUTE;
const QUARTERS_KEPT = 10_000;

const NONE = JSON.stringify({ closedDates: [], closedWeekdays: [] });

/** The days on which the clock isolates and destroys nothing. */
export class Calendar {
  private static last?: { stored: string; calendar: Calendar };

  readonly isEmpty: boolean;
  private readonly closed: Set<string | undefined>;
  private readonly zones = new Map<string, NextOpen>();

  constructor(readonly days: ClosedDays) {
    this.closed = new Set([...days.closedDates, ...days.closedWeekdays]);
    this.isEmpty = this.closed.size === 0;
  }

  /** It is read each time, since any replica may change it. What was worked out from it is kept. */
  static async read(store: Store): Promise<Calendar> {
    const [row] = await store.prepared<{ days: string }>('SELECT days::text FROM calendar', []);
    const stored = row?.days ?? NONE;
    if (Calendar.last?.stored !== stored)
      Calendar.last = { stored, calendar: new Calendar(JSON.parse(stored) as ClosedDays) };
    return Calendar.last.calendar;
  }

  /** What the machine takes for an account in this zone: nothing, if no day is closed. */
  in(zone: string): NextOpen | undefined {
    if (this.isEmpty) return undefined;
    let nextOpen = this.zones.get(zone);
    if (!nextOpen) this.zones.set(zone, (nextOpen = this.memoised(zone)));
    return nextOpen;
  }

  private memoised(zone: string): NextOpen {
    const delays = new Map<number, number>();
    return (instant) => {
      const quarter = Math.floor(instant.getTime() / QUARTER) * QUARTER;
      let delay = delays.get(quarter);
      if (delay === undefined) {
        if (delays.size >= QUARTERS_KEPT) delays.clear();
        delay = this.firstOpen(DateTime.fromMillis(quarter, { zone })).toMillis() - quarter;
        delays.set(quarter, delay);
      }
      return after(instant, delay);
    };
  }

  private firstOpen(time: DateTime): DateTime {
    const day = DateTime.utc(time.year, time.month, time.day);
    for (let days = 0; ; days += 1) {
      if (this.isClosed(day.plus({ days }))) continue;
      const moved = time.plus({ days });
      // A time that the clocks skip comes an hour later, which may be on the day after.
      if (!this.isClosed(moved)) return moved;
    }
  }

  private isClosed(day: DateTime): boolean {
    return this.closed.has(WEEKDAYS[day.weekday - 1]) || this.closed.has(day.toISODate() ?? '');
  }
}
