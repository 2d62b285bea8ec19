import { monthOf } from '@app/platform';
import { describe, expect, it } from 'vitest';
import { SHIPPED_PRICE_BOOKS } from '../../price-books/shipped.js';
import { rateResource } from '../rate-resource.js';

const shipped = (id) => SHIPPED_PRICE_BOOKS.find((book) => book.id === id);
const shanghai = (time) => time && new Date(`${time}+08:00`);
const span = (from, to, spec) => ({ from: shanghai(from), to: shanghai(to), spec });

const book = shipped('direct-connect-2025');
const four = { region: 'beijing', count: 4 };
const block = { region: 'beijing', cidr: '203.0.113.0/24' };

const rate = (spans, timeZone = book.timeZone) =>
  rateResource({ ...book, timeZone }, monthOf('2026-10', timeZone), {
    id: 'r-1',
    kind: 'public_ip',
    discountPercent: '0',
    spans,
  });
const formulas = (...args) => rate(...args).map(({ basis }) => basis.formula);

describe('public addresses', () => {
  it('cost 13212.90 for a /24 held 480 hours in October', () => {
    expect(rate([span('2026-10-12T00:00', null, block)])).toMatchObject([
      {
        item: 'addresses',
        amount: 13212_90n,
        basis: {
          formula: '256 × 80 × 480/744',
          quantity: '256',
          billedSeconds: '1728000',
          secondsInMonth: 2_678_400,
          times: [{ from: '2026-10-11T16:00:00.000Z', to: '2026-10-31T16:00:00.000Z' }],
        },
      },
    ]);
  });

  it.each([
    ['2026-10-31T23:30:00.001', []],
    ['2026-10-31T23:30', ['4 × 80 × 30/44640']],
    ['2026-10-31T23:29:59.500', ['4 × 80 × 1800.5/2678400']],
  ])('are free under 30 minutes in the month: from %s', (from, expected) => {
    expect(formulas([span(from, '2026-11-20T00:00', four)])).toEqual(expected);
  });

  it('get a line for each block, whose times count together towards the 30 minutes', () => {
    const spans = [
      span('2026-09-01T00:00', '2026-10-01T00:20', four),
      span('2026-10-01T00:20', '2026-10-01T00:30', block),
    ];
    expect(formulas(spans)).toEqual(['4 × 80 × 20/44640', '256 × 80 × 10/44640']);
  });

  it('cost one monthly price in a month with a 25-hour day', () => {
    expect(rate([span('2026-01-01T00:00', null, four)], 'Europe/Berlin')).toMatchObject([
      { amount: 320_00n, basis: { formula: '4 × 80 × 745/745' } },
    ]);
  });
});
