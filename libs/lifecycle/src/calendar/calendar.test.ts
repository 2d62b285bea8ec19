import { expect, test } from 'vitest';
import { BLANK_MEMORY } from '../machine/standing.js';
import { step, stepperAt } from '../machine/step.js';
import { Calendar } from './calendar.js';

const closing = (...days) =>
  new Calendar({
    closedDates: days.filter((day) => /\d/.test(day)),
    closedWeekdays: days.filter((day) => !/\d/.test(day)),
  });

test.each([
  ['Asia/Shanghai', 'sunday', '2026-02-14T23:59:59.999+08:00', '2026-02-14T23:59:59.999+08:00'],
  ['Asia/Shanghai', 'sunday', '2026-02-15T00:00:00.000+08:00', '2026-02-16T00:00:00.000+08:00'],
  [
    'Asia/Shanghai',
    'sunday 2026-02-16',
    '2026-02-15T23:59:59.9+08:00',
    '2026-02-17T23:59:59.9+08:00',
  ],
  ['Asia/Kathmandu', 'sunday', '2026-02-14T23:59+05:45', '2026-02-14T23:59+05:45'],
  ['Asia/Kathmandu', 'sunday', '2026-02-15T00:01+05:45', '2026-02-16T00:01+05:45'],
  // The clocks go forward, and back.
  ['Europe/Berlin', 'saturday sunday', '2026-03-28T09:07+01:00', '2026-03-30T09:07+02:00'],
  ['Europe/Berlin', 'saturday sunday', '2026-10-24T09:07+02:00', '2026-10-26T09:07+01:00'],
  // 02:30 is skipped on the 29th, which matters only if that is the open day.
  ['Europe/Berlin', 'saturday', '2026-03-28T02:30+01:00', '2026-03-29T03:30+02:00'],
  ['Europe/Berlin', 'saturday sunday', '2026-03-28T02:30+01:00', '2026-03-30T02:30+02:00'],
  // Here the skipped hour is Saturday's last.
  ['America/Nuuk', 'friday sunday', '2026-03-27T23:30-02:00', '2026-03-30T23:30-01:00'],
])('in %s with %s closed, %s becomes %s', (zone, closed, from, to) => {
  expect(closing(...closed.split(' ')).in(zone)(new Date(from))).toEqual(new Date(to));
});

const WEEKEND = closing('saturday', 'sunday');
const at = (time) => new Date(`2026-${time}:00Z`);
const ACTIVE = { ...BLANK_MEMORY, state: 'active' };
const policy = { protectionHours: 48, isolationHours: 48, billWhileIsolated: false };
const send = (standing, time, happening) =>
  step(standing, { ...happening, now: at(time), nextOpen: WEEKEND.in('UTC') });

test('a hold that is renewed each day adds the closed days once, at its end', () => {
  let { next } = send(ACTIVE, '02-02T09:00', { type: 'arrears', policy });
  for (let day = 2; day < 26; day += 1)
    ({ next } = send(next, `02-${String(day).padStart(2, '0')}T09:00`, {
      type: 'hold',
      until: null,
    }));
  // Wednesday the 4th and 24 days is a Saturday.
  expect(send(next, '02-26T09:00', { type: 'end_hold' }).next).toMatchObject({
    isolateAt: at('03-02T09:00'),
    destroyAt: at('03-04T09:00'),
  });
});

test('a recount that leads to the same open days is no change', () => {
  const { next } = send(ACTIVE, '02-05T09:00', { type: 'arrears', policy });
  expect(next.isolateAt).toEqual(at('02-09T09:00'));
  const reversal = { type: 'credit_reversed', policy, countsFrom: at('02-05T09:00'), shown: [] };
  expect(send(next, '02-05T10:00', reversal)).toBeNull();
});

test('resources that stand alike keep to the days of their own zones', () => {
  const stepNext = stepperAt(at('02-04T20:00'));
  const isolations = ['UTC', 'Asia/Tokyo'].map(
    (zone) => stepNext(ACTIVE, { type: 'arrears', policy }, WEEKEND.in(zone)).next.isolateAt,
  );
  expect(isolations).toEqual([at('02-06T20:00'), at('02-08T20:00')]);
});
