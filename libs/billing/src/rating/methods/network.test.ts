import { monthOf } from '@app/platform';
import { describe, expect, it } from 'vitest';
import { SHIPPED_PRICE_BOOKS } from '../../price-books/shipped.js';
import { rateResource } from '../rate-resource.js';

const shipped = (id) => SHIPPED_PRICE_BOOKS.find((book) => book.id === id);
const shanghai = (time) => time && new Date(`${time}+08:00`);
const span = (from, to, spec) => ({ from: shanghai(from), to: shanghai(to), spec });

const site = (access, bandwidthMbps, rest = {}) => ({
  siteType: access ? 'customer' : 'cloud',
  access,
  bandwidthMbps,
  ...rest,
});
const always = (spec) => [span('2020-01-01T00:00', null, spec)];

const rate = (spans, book = shipped('cloud-private-network')) =>
  rateResource(book, monthOf('2026-04', book.timeZone), {
    id: 'r-1',
    kind: 'private_site',
    discountPercent: '0',
    spans,
  });
const sums = (...args) => rate(...args).map(({ basis, amount }) => [basis.formula, amount]);
const ownBook = (private_site) => ({
  ...shipped('cloud-private-network'),
  tariffs: { private_site },
});
const table = (first, last, from) => ({
  link: 'cloud',
  from,
  rates: [
    { mbps: 1, monthly: first },
    { mbps: 4, monthly: last },
  ],
});

describe("a site's network fee", () => {
  it.each([
    [site('ipran', 15, { routing: 'active_standby' }), '(12630 + 5 × 9180/10) × 1.4', 24108_00n],
    [site('ipran', 2, { scenario: 'video' }), '4030', 4030_00n],
    [site('ipran', 10_000), '2559400', 2559400_00n],
    [site(undefined, 100, { routing: 'load_sharing' }), '590 × 2', 1180_00n],
    [site('pon', 100), '10200', 10200_00n],
    [site('pon', 100, { scenario: 'medical' }), '10200', 10200_00n],
    [site('pon', 100, { scenario: 'education' }), '380', 380_00n],
    [site('pon', 30, { scenario: 'video' }), '(1310 + 10 × 1720/30)', 1883_33n],
  ])('for %j is %s', (spec, formula, amount) => {
    expect(sums(always(spec))).toEqual([[`30/30 × ${formula}`, amount]]);
  });

  it('rounds an exact half up, though the monthly price never ends as a decimal', () => {
    const spans = [span('2026-04-22T00:00', null, site(undefined, 2))];
    expect(sums(spans, ownBook({ network: [table('0', '0.05')] }))).toEqual([
      ['9/30 × (0 + 1 × 0.05/3)', 1n],
    ]);
  });

  it('follows the table in force, even one that falls', () => {
    const network = [table('9', '9'), table('40', '10', '2026-04'), table('7', '7', '2026-05')];
    expect(sums(always(site(undefined, 2)), ownBook({ network }))).toEqual([
      ['30/30 × (40 - 1 × 30/3)', 30_00n],
    ]);
    expect(sums(always(site(undefined, 2)), ownBook({ network: network.slice(2) }))).toEqual([]);
  });

  it('is split by a new rate or routing, and not by a new contact', () => {
    const spans = [
      span('2026-04-01T00:00', '2026-04-05T12:00', site(undefined, 10)),
      span('2026-04-05T12:00', '2026-04-11T12:00', site(undefined, 10, { contactName: 'Li' })),
      span('2026-04-11T12:00', '2026-04-21T12:00', site(undefined, 20)),
      span('2026-04-21T12:00', null, site(undefined, 20, { routing: 'load_sharing' })),
    ];
    expect(sums(spans)).toEqual([
      ['10/30 × 60', 20_00n],
      ['10/30 × 120', 40_00n],
      ['10/30 × 120 × 2', 80_00n],
    ]);
  });
});

describe("a site's route fee", () => {
  const routes = (count) => site(undefined, 10, { routes: count });

  it('starts with the 21st route', () => {
    expect(rate(always(routes(20))).map(({ item }) => item)).toEqual(['network']);
    expect(rate(always(routes(21)))[1]).toMatchObject({ item: 'routes', amount: 20_00n });
  });

  it("goes by the month's highest count, however briefly held, and is not prorated", () => {
    const spans = [
      span('2026-03-01T00:00', '2026-04-01T00:00', routes(90)),
      span('2026-04-30T09:00', '2026-04-30T10:00', routes(35)),
      span('2026-04-30T10:00', null, routes(22)),
    ];
    expect(sums(spans)).toEqual([
      ['1/30 × 60', 2_00n],
      ['(35 - 20) × 20', 300_00n],
    ]);
  });

  it('is free before its first month', () => {
    const book = ownBook({ routes: { from: '2026-05', included: 0, perRoute: '1' } });
    expect(rate(always(routes(30)), book)).toEqual([]);
  });
});
