import { diceFor } from './dice.js';
import { DAY, dateOf, HOUR } from './units.js';

/** At the hour of the month close, so that daily stops meet every bill and every deadline. */
export const START = Date.parse('2026-01-22T08:00+08:00');
export const JANUARY_CLOSE = Date.parse('2026-02-01T08:00+08:00');
/** Enough for January's bill to destroy a port, on 3 March, with some delay. */
const DAYS = 50;

export const HALF_HOUR = HOUR / 2;

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
export const ALL_OPEN = { closedDates: [], closedWeekdays: [] };

export const isClosed = ({ closedDates, closedWeekdays }, at) =>
  closedDates.includes(dateOf(at)) ||
  closedWeekdays.includes(WEEKDAYS[new Date(dateOf(at)).getUTCDay()]);
export const nextOpen = (closed, at) => (isClosed(closed, at) ? nextOpen(closed, at + DAY) : at);

/** Each calendar closes a weekday and a holiday in the days ahead, and reopens those before. */
function closingsFor(seed, days) {
  const dice = diceFor(`closings ${seed}`);
  const closing = (earliest, latest) => {
    const day = dice.pick(days.filter((each) => each >= earliest && each <= latest));
    const holiday = day + dice.between(0, 5);
    const closedDates = [holiday, holiday + 1].map((each) => dateOf(START + each * DAY));
    return [day, { closedDates, closedWeekdays: [dice.pick(WEEKDAYS)] }];
  };
  return new Map([closing(1, 9), closing(11, 19), closing(21, 32)]);
}

/**
 * The days on which the service is up, and whether each ends with the brake pulled. On a `late`
 * one it comes back half an hour after the deadlines, which is too little to count as late.
 * Some end with other days `closed`.
 */
export function calendarFor(seed) {
  const dice = diceFor(`calendar ${seed}`);
  const spell = (shortest, longest) => {
    const first = dice.between(3, DAYS - 10);
    return Array.from({ length: dice.between(shortest, longest) }, (_, day) => first + day);
  };
  const braked = [...spell(1, 3), ...spell(5, 7)];
  const outage = spell(3, 5);
  const down = [...outage, ...spell(1, 1)];
  const late = [outage.at(-1) + 1, ...spell(1, 1)];
  const up = Array.from({ length: DAYS }, (_, day) => day).filter((day) => !down.includes(day));
  const closings = closingsFor(
    seed,
    up.filter((day) => !late.includes(day)),
  );
  return up.map((day) => ({
    at: START + day * DAY,
    late: late.includes(day),
    braked: braked.includes(day),
    closed: closings.get(day),
  }));
}
