import { monthOf } from '@app/platform';
import { describe, expect, it } from 'vitest';
import { SHIPPED_PRICE_BOOKS } from '../../price-books/shipped.js';
import { rateResource } from '../rate-resource.js';

const shipped = (id) => SHIPPED_PRICE_BOOKS.find((book) => book.id === id);
const shanghai = (time) => time && new Date(`${time}+08:00`);
const span = (from, to, spec) => ({ from: shanghai(from), to: shanghai(to), spec });

const MBPS = 1e6;
const MINUTE = 60_000;
const crossRegion = { region: 'guangzhou', gatewayRegion: 'beijing', bandwidthMbps: 5000 };
const internet = { region: 'beijing', bandwidthMbps: 1000 };

/** Each slot is a rate, a list of one-minute rates, or null for a gap. */
function samples(slots) {
  const all = slots.flatMap((rates, slot) =>
    [rates ?? []].flat().map((bps, minute) => [(slot * 5 + minute) * MINUTE, bps]),
  );
  const inBps = all.map(([, bps]) => bps);
  return [{ offsets: all.map(([offset]) => offset), inBps, outBps: inBps.map(() => 0) }];
}
const steady = (rates, slots = 288) => Array(slots).fill(rates);
const days = (count, slots) =>
  Object.fromEntries(Array.from({ length: count }, (_, day) => [day + 1, slots]));

function rate(
  slotsByDay,
  {
    book = shipped('direct-connect-2025'),
    period = '2026-01',
    kind = 'dedicated_channel',
    spec = crossRegion,
    spans = [span('2019-01-01T00:00', null, spec)],
    acceptedMbps = undefined,
  } = {},
) {
  const bandwidth = new Map(
    Object.entries(slotsByDay).map(([day, slots]) => [
      `${period}-${day.padStart(2, '0')}`,
      samples(slots),
    ]),
  );
  const resource = { id: 'r-1', kind, discountPercent: '0', spans };
  return rateResource(book, monthOf(period, book.timeZone), resource, {
    bandwidth,
    outBytes: new Map(),
    acceptedMbps,
  });
}
const basis = (...args) => rate(...args)[0].basis;

describe('a cross-region channel', () => {
  // 3829 slots lie below the one of 15 Mbps, and 202 above it.
  const fortnight = {
    ...days(13, steady(5 * MBPS)),
    14: [...steady(90 * MBPS, 202), 15 * MBPS, ...steady(5 * MBPS, 85)],
  };

  it('is billed at slot 3830 of 4032 for 14 valid days, and explains itself', () => {
    expect(rate(fortnight)).toEqual([
      {
        resourceId: 'r-1',
        item: 'bandwidth_p95',
        amount: 2777_42n,
        basis: {
          method: 'cross_region',
          slotValue: 'mean',
          rankedDays: 'valid',
          days: 31,
          daysInMonth: 31,
          dates: [{ first: '2026-01-01', last: '2026-01-31' }],
          validDayAboveBps: 3000,
          validDays: 14,
          validDates: [{ first: '2026-01-01', last: '2026-01-14' }],
          slots: 4032,
          sampledSlots: 4032,
          coveragePercent: '100',
          rank: 3830,
          rankedSlotAt: '2026-01-14T08:50:00.000Z',
          measuredMbps: '15',
          floorMbps: 0,
          tier: { fromMbps: 10, belowMbps: 20 },
          slotsAboveBandwidth: 0,
          quantity: '15',
          unit: 'Mbps',
          unitPrice: '410',
          spec: crossRegion,
          discountPercent: '0',
          formula: '14/31 × 15 × 410',
        },
      },
    ]);
    expect(rate(fortnight, { book: shipped('direct-connect-usd') })[0].amount).toBe(426_77n);
  });

  it.each([
    [9_999_999, '9.999999 × 550'],
    [10_000_000, '10 × 410'],
    [1_999_999_999.5, '1999.9999995 × 69'],
    [2_000_000_000, '2000 × 65'],
    [[10e6, 10e6, 9_999_999], '29.999999/3 × 550'],
    // As floats, these three add up to a little under 30 million.
    [[10_000_000.1, 9_999_999.7, 10_000_000.2], '10 × 410'],
  ])('at %j bit/s pays %s', (rates, sum) => {
    expect(basis(days(1, steady(rates))).formula).toBe(`1/31 × ${sum}`);
  });

  it('keeps a mean as a fraction, so an exact half rounds up', () => {
    const [line] = rate(days(9, steady([4000, 4000, 5000])), { period: '2026-04' });
    expect(line).toMatchObject({
      amount: 72n,
      basis: { formula: '9/30 × 0.013/3 × 550', measuredMbps: '0.004333333333' },
    });
  });

  it('has a valid day only where the mean of a slot is above 3000 bit/s', () => {
    expect(rate({})).toEqual([]);
    expect(rate({ 1: steady(3000), 2: steady([6000, 0]) })).toEqual([]);
    expect(basis({ 1: steady(3000), 2: [[3000, 3000.000001]] })).toMatchObject({
      validDays: 1,
      slots: 288,
    });
  });

  it('counts a gap as 0, and shows the coverage', () => {
    expect(rate({ 1: [null, ...steady(8 * MBPS, 15)] })).toMatchObject([
      {
        amount: 0n,
        basis: { rank: 273, measuredMbps: '0', sampledSlots: 15, coveragePercent: '5.2' },
      },
    ]);
    expect(basis({ 1: [null, ...steady(8 * MBPS, 16)] }).measuredMbps).toBe('8');
  });

  it('ignores what was measured during two isolations', () => {
    const spans = [
      span('2026-01-01T00:00', '2026-01-01T08:00', crossRegion),
      span('2026-01-03T23:59', '2026-01-04T08:00', crossRegion),
    ];
    const usage = { ...days(5, steady(MBPS)), 2: steady(900 * MBPS), 5: steady(900 * MBPS) };
    // No sample starts in the one billed minute of the 3rd. The 1st and the 4th have 8 hours each.
    expect(basis(usage, { spans })).toMatchObject({
      days: 3,
      sampledSlots: 192,
      formula: '2/31 × 1 × 550',
    });
  });

  it.each([
    ['2026-03', 29, 276],
    ['2026-10', 25, 300],
  ])('ranks the real slots of a day on which clocks change in %s', (period, day, slots) => {
    const book = { ...shipped('direct-connect-2025'), timeZone: 'Europe/Berlin' };
    expect(basis({ [day]: steady(MBPS, slots) }, { book, period })).toMatchObject({
      slots,
      coveragePercent: '100',
    });
  });

  it('counts the last slot of a leap February', () => {
    expect(basis({ 29: [...steady(null, 287), MBPS] }, { period: '2028-02' }).formula).toBe(
      '1/29 × 0 × 550',
    );
  });

  it("is one line across a resize, and flags rates above each day's bandwidth", () => {
    const spans = [
      span('2026-01-01T00:00', '2026-01-02T12:00', crossRegion),
      span('2026-01-02T12:00', null, { ...crossRegion, bandwidthMbps: 10 }),
    ];
    const usage = days(3, [11 * MBPS, [11 * MBPS, 0], 10 * MBPS]);
    expect(rate(usage, { spans })).toMatchObject([{ basis: { slotsAboveBandwidth: 2 } }]);
  });

  it('is refused, not guessed, beyond the last tier', () => {
    expect(() => rate(days(1, steady(1e12)), { acceptedMbps: '1000000' })).toThrow(
      'check the samples',
    );
  });

  it.each([
    ['beijing', 'tianjin', '2019-12', 0],
    ['shenzhen', 'guangzhou', '2019-12', 0],
    ['beijing', 'tianjin', '2020-01', 1],
    ['beijing', 'shenzhen', '2019-12', 1],
    ['beijing', 'beijing', '2020-01', 0],
  ])('from %s to %s in %s has %i lines', (region, gatewayRegion, period, count) => {
    const spec = { ...crossRegion, region, gatewayRegion };
    expect(rate(fortnight, { book: shipped('direct-connect-2019'), period, spec })).toHaveLength(
      count,
    );
  });

  it('also pays for its size if it is shared', () => {
    expect(rate(fortnight, { kind: 'shared_channel' }).map(({ amount }) => amount)).toEqual([
      2600_00n,
      2777_42n,
    ]);
  });
});

describe('an internet channel', () => {
  const terms = { kind: 'internet_channel', spec: internet, period: '2026-10' };

  it('pays the floor of 300 Mbps when it carries less', () => {
    expect(rate(days(31, steady(120 * MBPS)), terms)).toMatchObject([
      {
        amount: 30000_00n,
        basis: {
          method: 'internet',
          measuredMbps: '120',
          floorMbps: 300,
          formula: '31/31 × 300 × 100',
        },
      },
    ]);
  });

  it('is not in doubt for a floor above its bandwidth', () => {
    const spec = { ...internet, bandwidthMbps: 200 };
    expect(basis(days(31, steady(120 * MBPS)), { ...terms, spec }).quantity).toBe('300');
  });

  it('takes the peak of a slot, unrounded', () => {
    expect(basis(days(31, steady([0, 400_123_456, 0])), terms).formula).toBe(
      '31/31 × 400.123456 × 100',
    );
  });

  it('ranks every billable day, and pays for the valid ones', () => {
    expect(basis({ 1: steady(900 * MBPS), 2: steady(500_000) }, terms)).toMatchObject({
      slots: 8928,
      rank: 8481,
      measuredMbps: '0.5',
      formula: '1/31 × 300 × 100',
    });
  });

  it('has no line, floor or not, without a valid day', () => {
    expect(rate(days(31, steady(500_000)), terms)).toEqual([]);
  });
});
