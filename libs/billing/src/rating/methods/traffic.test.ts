import { monthOf } from '@app/platform';
import { describe, expect, it } from 'vitest';
import { SHIPPED_PRICE_BOOKS } from '../../price-books/shipped.js';
import { rateResource } from '../rate-resource.js';

const shipped = (id) => SHIPPED_PRICE_BOOKS.find((book) => book.id === id);
const shanghai = (time) => time && new Date(`${time}+08:00`);
const span = (from, to, spec) => ({ from: shanghai(from), to: shanghai(to), spec });

const MB = 1024n ** 2n;
const TB = 1024n ** 4n;
const gateway = { region: 'beijing' };

function rate(
  bytesByDate,
  {
    book = shipped('direct-connect-2025'),
    kind = 'gateway',
    spec = gateway,
    spans = [span('2019-01-01T00:00', null, spec)],
  } = {},
) {
  const outBytes = new Map(Object.entries(bytesByDate));
  const month = monthOf([...outBytes.keys()][0].slice(0, 7), book.timeZone);
  return rateResource(
    book,
    month,
    { id: 'r-1', kind, discountPercent: '0', spans },
    { bandwidth: new Map(), outBytes },
  );
}
const amounts = (...args) => rate(...args).map(({ amount }) => amount);

describe('traffic', () => {
  it('costs 12288.00 for 120 TB, or 12000.00 with base 1000', () => {
    const total = (terabyte, terms) =>
      [40n, 20n, 60n]
        .flatMap((count) => amounts({ '2026-01-05': count * terabyte }, terms))
        .reduce((sum, amount) => sum + amount);
    const book = { ...shipped('direct-connect-2025'), trafficUnitBase: 1000 };
    expect(total(TB)).toBe(12288_00n);
    expect(total(10n ** 12n, { book })).toBe(12000_00n);
  });

  it('is rounded down to whole MB once, over the month', () => {
    const [line] = rate(
      { '2026-01-01': 256n * MB - 1n, '2026-01-31': 256n * MB + 2n },
      { spec: { region: 'jakarta' } },
    );
    expect(line).toMatchObject({
      item: 'traffic',
      amount: 25n,
      basis: {
        outBytes: '536870913',
        wholeMb: '512',
        quantity: '0.5',
        unit: 'GB',
        formula: '0.5 × 0.5',
      },
    });
    expect(rate({ '2026-01-01': MB - 1n })).toEqual([]);
  });

  it('stays exact beyond the safe integers', () => {
    expect(rate({ '2026-01-01': 2n ** 62n - 1n })[0].basis.wholeMb).toBe(String(2n ** 42n - 1n));
  });

  it('counts on billable days only', () => {
    const spans = [span('2026-01-10T23:59', '2026-01-11T00:00', gateway)];
    const sent = { '2026-01-09': TB, '2026-01-10': 2n * TB, '2026-01-11': 4n * TB };
    expect(amounts(sent, { spans })).toEqual([204_80n]);
  });

  it('is free before its first month', () => {
    expect(amounts({ '2023-05-31': TB })).toEqual([]);
    expect(amounts({ '2023-06-01': TB })).toEqual([102_40n]);
  });

  it("is a shared channel's only charge in the 2019 book, on one line across a resize", () => {
    const book = shipped('direct-connect-2019');
    const spans = [
      span('2020-01-01T00:00', '2020-01-15T00:00', { ...gateway, bandwidthMbps: 7 }),
      span('2020-01-15T00:00', null, { ...gateway, bandwidthMbps: 70 }),
    ];
    const sent = { '2020-01-02': TB, '2020-01-20': TB };
    expect(amounts(sent, { book, kind: 'shared_channel', spans })).toEqual([204_80n]);
    expect(amounts(sent, { book })).toEqual([]);
  });
});
