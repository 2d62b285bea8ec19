import { monthOf } from '@app/platform';
import { describe, expect, it } from 'vitest';
import { SHIPPED_PRICE_BOOKS } from '../price-books/shipped.js';
import { rateResource } from './rate-resource.js';

const shipped = (id) => SHIPPED_PRICE_BOOKS.find((book) => book.id === id);
const shanghai = (time) => time && new Date(`${time}+08:00`);
const span = (from, to, spec) => ({ from: shanghai(from), to: shanghai(to), spec });
const from = (day, prices, discountPercent = null) => ({
  from: `2026-04-${day}`,
  prices,
  discountPercent,
});

const MB = 1024n ** 2n;
const PORT = { region: 'beijing', size: '10GE' };
const SITES = shipped('cloud-private-network');
const TRANSIT = {
  ...shipped('direct-connect-2025'),
  products: {
    transit: {
      name: 'Transit',
      monthly: '0',
      bandwidth: { method: 'p95', direction: 'max', commitPerMbps: '0.5', overagePerMbps: '0.8' },
    },
  },
};

/** April has 30 days. */
function rate(
  kind,
  spec,
  changes,
  {
    book = shipped('direct-connect-2025'),
    spans = [span('2026-01-01T00:00', null, spec)],
    bandwidth = new Map(),
    outBytes = {},
  } = {},
) {
  const resource = { id: 'r-1', kind, discountPercent: '0', changes, spans };
  const usage = { bandwidth, outBytes: new Map<string, bigint>(Object.entries(outBytes)) };
  return rateResource(book, monthOf('2026-04', book.timeZone), resource, usage);
}
const sums = (...args) => rate(...args).map(({ basis, amount }) => [basis.formula, amount]);

/** A steady rate on each day of April, at what `mbpsOn` gives for it. */
const steady = (mbpsOn) =>
  new Map(
    monthOf('2026-04', 'Asia/Shanghai').days.map(({ date }, index) => [
      date,
      [
        {
          offsets: Array.from({ length: 288 }, (_, slot) => slot * 300_000),
          inBps: Array(288).fill(mbpsOn(index + 1) * 1e6),
          outBps: Array(288).fill(0),
        },
      ],
    ]),
  );

describe('a monthly fee', () => {
  it('has a line for each set of terms, and keeps what a change leaves out', () => {
    const changes = [
      from('07', { occupancy: '3000' }),
      from('13', {}, '50'),
      from('25', { occupancy: null }),
    ];
    expect(sums('port', PORT, changes)).toEqual([
      ['6/30 × 5000', 1000_00n],
      ['6/30 × 3000', 600_00n],
      ['12/30 × 3000 × 50%', 600_00n],
      ['6/30 × 5000 × 50%', 500_00n],
    ]);
    expect(rate('port', PORT, changes).map(({ basis }) => basis.listUnitPrice)).toEqual([
      undefined,
      '5000',
      '5000',
      undefined,
    ]);
  });

  it('is not split by another item, an equal figure or a later month', () => {
    const later = { ...from('01', {}, '10'), from: '2026-05-01' };
    const changes = [from('10', { traffic: '1' }, '0.0'), later];
    expect(rate('port', PORT, changes)).toEqual(rate('port', PORT, []));
  });

  it('keeps an own price through a resize, beside the list price of each size', () => {
    const spans = [
      span('2026-01-01T00:00', '2026-04-16T00:00', PORT),
      span('2026-04-16T00:00', null, { ...PORT, size: '1GE' }),
    ];
    expect(rate('port', PORT, [from('01', { occupancy: '400' })], { spans })).toMatchObject([
      { amount: 200_00n, basis: { listUnitPrice: '5000' } },
      { amount: 200_00n, basis: { listUnitPrice: '600' } },
    ]);
  });

  it('shows an own price of 0, and bills one where the book is free', () => {
    expect(sums('port', PORT, [from('01', { occupancy: '0' })])).toEqual([['30/30 × 0', 0n]]);
    const channel = { region: 'beijing', bandwidthMbps: 100 };
    const book = shipped('direct-connect-2019');
    expect(
      rate('shared_channel', channel, [from('16', { occupancy: '90' })], { book }),
    ).toMatchObject([{ amount: 45_00n, basis: { listUnitPrice: '0', days: 15 } }]);
  });
});

it('prices a site without its surcharge, and shares one fee for the month’s most routes', () => {
  const site = {
    siteType: 'branch',
    access: 'ipran',
    bandwidthMbps: 15,
    routing: 'active_standby',
  };
  const spans = [
    span('2026-04-11T00:00', '2026-04-12T00:00', { ...site, routes: 35 }),
    span('2026-04-12T00:00', null, site),
  ];
  const changes = [from('16', { network: '9000', routes: '8' })];
  expect(sums('private_site', site, changes, { book: SITES, spans })).toEqual([
    ['5/30 × (12630 + 5 × 9180/10) × 1.4', 4018_00n],
    ['15/30 × 9000', 4500_00n],
    ['5/20 × (35 - 20) × 20', 75_00n],
    ['15/20 × (35 - 20) × 8', 90_00n],
  ]);
});

it('cuts the time of addresses at midnight, and counts the free half hour once', () => {
  const spec = { region: 'beijing', count: 36 };
  const spans = [span('2026-04-15T23:40', '2026-04-16T00:20', spec)];
  expect(sums('public_ip', spec, [from('16', { addresses: '60' })], { spans })).toEqual([
    ['36 × 80 × 20/43200', 1_33n],
    ['36 × 60 × 20/43200', 1_00n],
  ]);
});

it.each([
  ['0.05', ['1024', '2049']],
  ['0.2', ['1025', '2048']],
])('rounds traffic once, and bills the spare MB at the lower of 0.1 and %s', (price, wholeMb) => {
  const outBytes = { '2026-04-15': 1025n * MB - 1n, '2026-04-16': 2049n * MB - 1n };
  const lines = rate('gateway', { region: 'beijing' }, [from('16', { traffic: price })], {
    outBytes,
  });
  expect(lines.map(({ basis }) => basis.wholeMb)).toEqual(wholeMb);
});

describe('a percentile', () => {
  const own = [from('21', { bandwidth_p95: '30' })];

  it('is the whole month’s, charged for each run’s valid days', () => {
    const spec = { region: 'guangzhou', gatewayRegion: 'beijing', bandwidthMbps: 100 };
    const bandwidth = steady((day) => (day <= 5 ? 0 : day <= 20 ? 15 : 1));
    const rankedDates = [{ first: '2026-04-06', last: '2026-04-30' }];
    expect(rate('dedicated_channel', spec, own, { bandwidth })).toMatchObject([
      { amount: 3075_00n, basis: { formula: '15/30 × 15 × 410', days: 20, rankedDates } },
      { amount: 150_00n, basis: { formula: '10/30 × 15 × 30', listUnitPrice: '410', rankedDates } },
    ]);
  });

  it('keeps its floor under an own price', () => {
    const spec = { region: 'beijing', bandwidthMbps: 500 };
    expect(sums('internet_channel', spec, own, { bandwidth: steady(() => 100) })).toEqual([
      ['20/30 × 300 × 100', 20000_00n],
      ['10/30 × 300 × 30', 3000_00n],
    ]);
  });
});

it('prices each item of a service by itself', () => {
  const spec = { product: 'transit', quantity: 2, commitMbps: 500 };
  const changes = [
    from('16', { service: '30', commitment: '0.4' }),
    from('21', { overage: '0.6' }),
  ];
  const bandwidth = steady((day) => (day <= 10 ? 750 : 100));
  expect(sums('service', spec, changes, { book: TRANSIT, bandwidth })).toEqual([
    ['15/30 × 2 × 30', 30_00n],
    ['15/30 × 500 × 0.5', 125_00n],
    ['15/30 × 500 × 0.4', 100_00n],
    ['20/30 × (750 − 500) × 0.8', 133_33n],
    ['10/30 × (750 − 500) × 0.6', 50_00n],
  ]);
});

it('bills an own price for overage that the book gives free', () => {
  const book = structuredClone(TRANSIT);
  book.products.transit.bandwidth.overagePerMbps = '0';
  const given = { book, bandwidth: steady(() => 60) };
  expect(sums('service', { product: 'transit' }, [from('16', { overage: '2' })], given)).toEqual([
    ['15/30 × (60 − 0) × 2', 60_00n],
  ]);
});
