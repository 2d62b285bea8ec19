import { monthOf } from '@app/platform';
import { describe, expect, it } from 'vitest';
import { priceBookSchema } from '../../price-books/price-book.js';
import { billableDays } from '../billable-days.js';
import { quote } from '../quote.js';
import { rateResource } from '../rate-resource.js';
import { overage } from './overage.js';

const bookWith = (terms = {}) =>
  priceBookSchema.parse({
    id: 'own',
    name: 'Own',
    currency: 'EUR',
    timeZone: 'Europe/Berlin',
    products: {
      transit: {
        name: 'Transit',
        monthly: '0',
        bandwidth: {
          method: 'p95',
          direction: 'max',
          commitPerMbps: '0.50',
          overagePerMbps: '0.80',
          ...terms,
        },
      },
    },
  });
const winter = (time) => time && new Date(`${time}+01:00`);
const span = (from, to, commitMbps = 500) => ({
  from: winter(from),
  to: winter(to),
  spec: { product: 'transit', commitMbps },
});
const ALWAYS = [span('2020-01-01T00:00', null)];

/** Each slot is a list of one-minute samples, and each of those `[in, out]` in Mbps. */
function source(slots) {
  const all = slots.flatMap((samples, slot) =>
    samples.map((rates, minute) => [(slot * 5 + minute) * 60_000, ...rates]),
  );
  return {
    offsets: all.map(([offset]) => offset),
    inBps: all.map(([, mbps]) => mbps * 1e6),
    outBps: all.map(([, , mbps = 0]) => mbps * 1e6),
  };
}
const run = (slots, ...samples) => Array(slots).fill(samples);
const everyDay = (...sources) => Array(31).fill(sources);
/** One source for each day, from the 1st on. */
const daily = (...days) => days.map((slots) => [slots]);

const usageOf = (days, month) => ({
  bandwidth: new Map(days.map((sources, day) => [month.days[day].date, sources.map(source)])),
  outBytes: new Map(),
});

function rate(
  days,
  { period = '2026-01', spans = ALWAYS, acceptedMbps = undefined, ...terms } = {},
) {
  const month = monthOf(period, 'Europe/Berlin');
  const resource = { id: 's', kind: 'service', discountPercent: '0', spans };
  return rateResource(bookWith(terms), month, resource, { ...usageOf(days, month), acceptedMbps });
}
const amounts = (...args) => rate(...args).map(({ item, amount }) => [item, amount]);
const basis = (...args) => rate(...args).at(-1).basis;

it('bills the excess on top of the commitment, and explains itself', () => {
  const lines = rate(everyDay(run(288, [750, 20])));
  const dates = [{ first: '2026-01-01', last: '2026-01-31' }];
  expect(lines).toMatchObject([
    { item: 'commitment', amount: 250_00n },
    { item: 'overage', amount: 200_00n },
  ]);
  expect(lines[1].basis).toEqual({
    days: 31,
    daysInMonth: 31,
    dates,
    productName: 'Transit',
    method: 'p95',
    direction: 'max',
    measuredDates: dates,
    slots: 8928,
    sampledSlots: 8928,
    coveragePercent: '100',
    rank: 8481,
    rankedSlotAt: '2025-12-31T23:00:00.000Z',
    measuredMbps: '750',
    commitMbps: 500,
    quantity: '250',
    unit: 'Mbps',
    unitPrice: '0.80',
    spec: ALWAYS[0].spec,
    discountPercent: '0',
    formula: '31/31 × (750 − 500) × 0.80',
  });
});

it('shows a figure within the commitment for nothing, and has no line without samples', () => {
  expect(rate(everyDay(run(288, [500])))[1]).toMatchObject({
    amount: 0n,
    basis: { measuredMbps: '500', quantity: '0', formula: '31/31 × 0 × 0.80' },
  });
  expect(amounts([])).toEqual([['commitment', 250_00n]]);
  expect(amounts(everyDay(run(288, [750])), { overagePerMbps: '0' })).toHaveLength(1);
});

it.each([
  ['max', '410'],
  ['in', '410'],
  ['out', '360'],
  ['sum', '770'],
])('adds each direction over the sources before taking %s', (direction, mbps) => {
  const links = everyDay(run(288, [400, 10]), run(288, [10, 350]));
  expect(basis(links, { direction }).measuredMbps).toBe(mbps);
});

it('takes a slot’s mean in each direction first, and the direction for each slot', () => {
  expect(basis(everyDay(run(288, [600, 0], [0, 800]))).measuredMbps).toBe('400');
  // Each direction alone is busy in 248 slots, and both in more than the 447 that are set aside.
  const turns = everyDay([...run(8, [900, 1]), ...run(8, [1, 700])]);
  const figures = ['max', 'in', 'out', 'sum'].map((direction) => basis(turns, { direction }));
  expect(figures.map(({ measuredMbps }) => measuredMbps)).toEqual(['700', '1', '1', '701']);
});

it('keeps means of different lengths exact', () => {
  // 1000/3 + 401/2 = 3203/6, which is 203/6 beyond. At 0.03 that is exactly 1.015.
  const links = everyDay(run(288, [333], [333], [334]), run(288, [200], [201]));
  expect(rate(links, { overagePerMbps: '0.03' })[1]).toMatchObject({
    amount: 102n,
    basis: { formula: '31/31 × (3203/6 − 500) × 0.03' },
  });
});

it.each([
  // 31 × 288 − 12 slots, of which 8470 are 95%.
  ['2026-03', 8916, 446],
  // 31 × 288 + 12 slots, of which 8493 are 95%.
  ['2026-10', 8940, 447],
])('ranks the slots that %s has as its clocks change', (period, slots, setAside) => {
  const busy = (count) => daily(run(288, [900]), run(count - 288, [900]));
  expect(basis(busy(setAside), { period })).toMatchObject({ slots, measuredMbps: '0' });
  expect(basis(busy(setAside + 1), { period }).measuredMbps).toBe('900');
});

describe('top5', () => {
  const method = 'top5';
  const dayAt = (mbps) => [...run(4, [5000]), ...run(1, [mbps]), ...run(100, [1])];

  it('is the mean of the five highest days, each at its fifth-highest slot', () => {
    const days = daily(...[600, 100, 900, 700, 550, 801, 650].map(dayAt));
    const line = rate(days, { method })[1];
    // (900 + 801 + 700 + 650 + 600) / 5 = 730.2, and 230.2 × 0.80 = 184.16.
    expect([line.amount, line.basis.measuredMbps]).toEqual([184_16n, '730.2']);
    expect(line.basis.topDays.map(({ date }) => date.slice(8))).toEqual([
      '03',
      '06',
      '04',
      '07',
      '01',
    ]);
  });

  it('counts a billable day without samples as 0, and fewer than five days as they are', () => {
    const days = daily(dayAt(900), dayAt(800), dayAt(600), dayAt(4000));
    expect(basis(days, { method }).measuredMbps).toBe('1260');
    // 3/31 × (2300/3 − 500) × 0.80 = 20.645…
    const spans = [span('2026-01-01T00:00', '2026-01-04T00:00')];
    expect(rate(days, { method, spans })[1].amount).toBe(20_65n);
  });

  it('sees the 25th hour of a long day', () => {
    const days = [...Array(24).fill([]), [[...run(295, [1]), ...run(5, [3000])]]];
    expect(basis(days, { method, period: '2026-10' }).measuredMbps).toBe('600');
  });
});

it('has a line for each commitment, against the month’s one figure', () => {
  const spans = [
    span('2026-01-01T00:00', '2026-01-11T12:00', 500),
    span('2026-01-11T12:00', '2026-01-21T00:00', 700),
    span('2026-01-21T00:00', null, 800),
  ];
  // Only the first three days are busy. 10/31 × 250 × 0.80, and 10/31 × 50 × 0.80.
  expect(amounts(daily(...Array(3).fill(run(288, [750]))), { spans }).slice(3)).toEqual([
    ['overage', 64_52n],
    ['overage', 12_90n],
    ['overage', 0n],
  ]);
});

it('measures the whole month when it is asked to charge some of the days', () => {
  const month = monthOf('2026-01', 'Europe/Berlin');
  const [charge] = overage.charges({
    book: bookWith(),
    month,
    kind: 'service',
    spec: ALWAYS[0].spec,
    resourceId: 's',
    contract: { discountPercent: '0' },
    spans: ALWAYS,
    unbilled: [],
    days: billableDays(month, ALWAYS).slice(20),
    usage: usageOf(daily(run(288, [750]), run(288, [750])), month),
  });
  expect(charge.formula).toBe('11/31 × (750 − 500) × 0.80');
});

it('bills neither the days nor any source’s samples of time that was cut off', () => {
  const spans = [span('2026-01-01T00:00', '2026-01-02T12:00')];
  const link = (mbps) => [...run(144, [mbps]), ...run(144, [9000])];
  const days = [[run(288, [100])], [link(400), link(350)], [run(288, [9000])]];
  // 2/31 × 250 × 0.80
  expect(rate(days, { spans })[1]).toMatchObject({ amount: 12_90n, basis: { sampledSlots: 432 } });
});

it('doubts a figure over 105% of what is believed, until it is accepted', () => {
  expect(basis(everyDay(run(288, [105_000]))).measuredMbps).toBe('105000');
  const days = everyDay(run(288, [105_001]));
  expect(() => rate(days)).toThrow('105001 Mbps, over 105% of the 100000 Mbps that is believed');
  expect(rate(days, { acceptedMbps: '105001' })[1].amount).toBe(83_600_80n);
});

it('is quoted as a usage price', () => {
  const order = { kind: 'service', spec: ALWAYS[0].spec, at: winter('2026-01-05T00:00') };
  expect(quote(bookWith(), { ...order, discountPercent: '0' }).usagePrices).toEqual([
    { item: 'overage', unit: 'Mbps', unitPrice: '0.80' },
  ]);
});
