import { monthOf } from '@app/platform';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { priceBookSchema } from '../price-books/price-book.js';
import { DEFAULT_PRICE_BOOK, SHIPPED_PRICE_BOOKS } from '../price-books/shipped.js';
import { rateResource } from './rate-resource.js';

const shipped = SHIPPED_PRICE_BOOKS.find(({ id }) => id === DEFAULT_PRICE_BOOK);
const port = { region: 'beijing', size: '10GE' };
const smallPort = { region: 'beijing', size: '1GE' };
const channel = { region: 'beijing', bandwidthMbps: 100 };

const shanghai = (time) => new Date(`${time}+08:00`);
const span = (from, to, spec = port) => ({ from: shanghai(from), to: to && shanghai(to), spec });
const always = (spec = port) => [span('2020-01-01T00:00', null, spec)];

const rate = (period, spans, { kind = 'port', discountPercent = '0', book = shipped } = {}) =>
  rateResource(book, monthOf(period, book.timeZone), { id: 'r-1', kind, discountPercent, spans });
const amounts = (...args) => rate(...args).map((line) => line.amount);
const formulas = (...args) => rate(...args).map((line) => line.basis.formula);

const priced = (price, from) => ({ regions: ['beijing'], from, monthlyBySize: { '10GE': price } });
const ownBook = (occupancy, rest = {}) =>
  priceBookSchema.parse({ ...shipped, tariffs: { port: { occupancy } }, ...rest });

describe('a monthly fee', () => {
  it.each([
    ['port', '2026-01', null, port, 3548_39n],
    ['shared_channel', '2026-01', null, channel, 141_94n],
    ['port', '2026-02', '2026-02-16T08:00', port, 2857_14n],
    ['shared_channel', '2026-02', '2026-02-08T08:00', channel, 57_14n],
  ])('is prorated for a %s from 10 January, in %s, until %s', (kind, period, to, spec, amount) => {
    expect(amounts(period, [span('2026-01-10T15:00', to, spec)], { kind })).toEqual([amount]);
  });

  it('goes by the region', () => {
    expect(amounts('2026-01', always({ ...port, region: 'tokyo' }))).toEqual([11000_00n]);
  });

  it('explains itself, with the gaps that two isolations left', () => {
    const spans = [
      span('2025-12-20T10:00', '2026-01-05T08:00'),
      span('2026-01-09T12:00', '2026-01-20T08:00'),
      span('2026-01-31T23:59:59.999', null),
    ];
    expect(rate('2026-01', spans, { discountPercent: '12.5' })).toEqual([
      {
        resourceId: 'r-1',
        item: 'occupancy',
        amount: 2540_32n,
        basis: {
          days: 18,
          daysInMonth: 31,
          dates: [
            { first: '2026-01-01', last: '2026-01-05' },
            { first: '2026-01-09', last: '2026-01-20' },
            { first: '2026-01-31', last: '2026-01-31' },
          ],
          quantity: '1',
          unit: 'port',
          unitPrice: '5000',
          spec: port,
          discountPercent: '12.5',
          formula: '18/31 × 5000 × 87.5%',
        },
      },
    ]);
  });

  it('rounds an exact half up, though the share of the month never ends as a decimal', () => {
    const book = ownBook([priced('0.165')]);
    const spans = [span('2026-04-21T00:00', null)];
    expect(amounts('2026-04', spans, { book })).toEqual([6n]);
  });

  it("rounds to the currency's own minor unit", () => {
    const book = ownBook([priced('5000')], { currency: 'JPY' });
    expect(amounts('2026-01', [span('2026-01-10T15:00', null)], { book })).toEqual([3548n]);
  });

  it('is a line of 0 at a full discount, and no line when the book charges nothing', () => {
    expect(amounts('2026-01', always(), { discountPercent: '100' })).toEqual([0n]);
    expect(amounts('2026-01', always(channel), { kind: 'dedicated_channel' })).toEqual([]);
    expect(amounts('2026-01', always(), { book: ownBook([priced('0.00')]) })).toEqual([]);
  });

  it('is free before its first month, and then follows the latest price', () => {
    const book = ownBook([priced('900', '2026-04'), priced('700', '2026-02')]);
    const months = ['2026-01', '2026-02', '2026-03', '2026-04'];
    expect(months.map((period) => amounts(period, always(), { book }))).toEqual([
      [],
      [700_00n],
      [700_00n],
      [900_00n],
    ]);
  });

  it('is never guessed when the book has no price', () => {
    const crossRegion = always({ ...channel, gatewayRegion: 'tokyo' });
    expect(() => rate('2026-01', always({ ...port, size: '40GE' }))).toThrow('no price');
    expect(() => rate('2026-01', crossRegion, { kind: 'dedicated_channel' })).toThrow('no price');
  });
});

describe('billable days', () => {
  it.each([
    ['stop short of a midnight end', '2026-01-10T00:00', '2026-01-12T00:00', ['2/31 × 5000']],
    ['count a millisecond', '2026-01-10T00:00', '2026-01-12T00:00:00.001', ['3/31 × 5000']],
    ['count a span of no length', '2026-01-10T00:00', '2026-01-10T00:00', ['1/31 × 5000']],
    ['leave out the month before', '2025-12-10T00:00', '2026-01-01T00:00', []],
    ['leave out the month after', '2026-02-01T00:00', null, []],
  ])('%s', (_, from, to, expected) => {
    expect(formulas('2026-01', [span(from, to)])).toEqual(expected);
  });

  it('include 29 February', () => {
    expect(formulas('2028-02', [span('2028-02-28T12:00', null)])).toEqual(['2/29 × 5000']);
  });

  it("follow the book's clock when it goes forward", () => {
    const book = ownBook([priced('5000')], { timeZone: 'Europe/Berlin' });
    const spans = [{ from: new Date('2026-03-30T00:30+02:00'), to: null, spec: port }];
    expect(formulas('2026-03', spans, { book })).toEqual(['2/31 × 5000']);
  });

  it('count once when service stops and resumes on one day', () => {
    const spans = [span('2026-01-01T00:00', '2026-01-16T08:00'), span('2026-01-16T09:00', null)];
    expect(formulas('2026-01', spans)).toEqual(['31/31 × 5000']);
  });

  it('are each billed exactly once, however service starts, stops and changes', () => {
    const HOUR = 3_600_000;
    const sizes = ['1GE', '10GE', '100GE'];
    const steps = fc.array(
      fc.record({
        pause: fc.oneof(fc.constant(0), fc.nat(100)),
        hours: fc.nat(100),
        size: fc.constantFrom(...sizes),
      }),
      { maxLength: 20 },
    );
    const zones = fc.constantFrom('Asia/Shanghai', 'Europe/Berlin', 'America/New_York');
    fc.assert(
      fc.property(steps, zones, (history, timeZone) => {
        let time = Date.parse('2026-02-26T00:00Z');
        const spans = history.map(({ pause, hours, size }) => ({
          from: new Date((time += pause * HOUR)),
          to: new Date((time += hours * HOUR)),
          spec: { ...port, size },
        }));
        const dateOf = new Intl.DateTimeFormat('sv', { timeZone });
        const served = new Map();
        for (const { from, to, spec } of spans) {
          served.set(dateOf.format(from), spec.size);
          for (let at = +from; at < +to; at += HOUR) served.set(dateOf.format(at), spec.size);
        }

        const periods = [
          '2026-02',
          '2026-03',
          '2026-04',
          '2026-05',
          '2026-06',
          '2026-07',
          '2026-08',
        ];
        const lines = periods.flatMap((period) =>
          rate(period, spans, { book: { ...shipped, timeZone } }),
        );
        const billed = lines.flatMap(({ basis }) => {
          const dates = monthOf(basis.dates[0].first.slice(0, 7), timeZone)
            .days.map(({ date }) => date)
            .filter((date) => basis.dates.some(({ first, last }) => first <= date && date <= last));
          expect(dates).toHaveLength(basis.days);
          return dates.map((date) => [date, basis.spec.size]);
        });
        expect(billed.sort()).toEqual([...served].sort());
      }),
    );
  });

  it('go to the last specification of the day, with one line for each specification', () => {
    const spans = [
      span('2026-01-01T00:00', '2026-01-11T09:00'),
      span('2026-01-11T09:00', '2026-01-11T23:00', { ...port, size: '100GE' }),
      span('2026-01-11T23:00', '2026-01-21T12:00', smallPort),
      span('2026-01-21T12:00', null, { size: '10GE', region: 'beijing' }),
    ];
    expect(formulas('2026-01', spans)).toEqual(['21/31 × 5000', '10/31 × 600']);
  });
});
