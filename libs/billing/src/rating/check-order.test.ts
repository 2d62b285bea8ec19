import { describe, expect, it } from 'vitest';
import { DEFAULT_PRICE_BOOK, SHIPPED_PRICE_BOOKS } from '../price-books/shipped.js';
import { checkOrder } from './check-order.js';

const shipped = SHIPPED_PRICE_BOOKS.find(({ id }) => id === DEFAULT_PRICE_BOOK);
const at = new Date('2026-01-10T00:00:00Z');

const ordering =
  (kind, spec, { book = shipped, ...order } = {}) =>
  () =>
    checkOrder(book, { kind, spec, at, alreadyRuns: false, ...order });

const refusal = (code, field, text) =>
  expect.objectContaining({
    status: 422,
    code,
    faults: [{ field, message: expect.stringContaining(text) }],
  });

describe('an order', () => {
  it.each([
    ['port', { region: 'tokyo', size: '100GE' }],
    ['port', { region: 'beijing', size: '400GE' }],
    ['shared_channel', { region: 'beijing', bandwidthMbps: 50, gatewayRegion: 'beijing' }],
    ['dedicated_channel', { region: 'seoul', bandwidthMbps: 123 }],
    ['gateway', { region: 'jakarta' }],
    ['internet_channel', { region: 'moscow', bandwidthMbps: 300 }],
    ['public_ip', { region: 'hongkong', count: 4 }],
  ])('for a %s of %j is accepted', (kind, spec) => {
    expect(ordering(kind, spec)).not.toThrow();
  });

  it.each([
    ['port', { region: 'beijing', size: '40GE' }, 'spec.size', '1GE, 10GE, 100GE, 400GE'],
    ['port', { region: 'mainland', size: '1GE' }, 'spec.region', 'beijing, tianjin'],
    ['shared_channel', { region: 'tokyo', bandwidthMbps: 150 }, 'spec.bandwidthMbps', '50, 100'],
    ['dedicated_channel', { region: 'paris', bandwidthMbps: 10 }, 'spec.region', 'saopaulo'],
    [
      'dedicated_channel',
      { region: 'beijing', bandwidthMbps: 10, gatewayRegion: 'tokyo' },
      'spec.gatewayRegion',
      'choose from beijing',
    ],
    [
      'shared_channel',
      { region: 'tokyo', bandwidthMbps: 50, gatewayRegion: 'beijing' },
      'spec.gatewayRegion',
      'choose from tokyo',
    ],
    [
      'dedicated_channel',
      { region: 'beijing', bandwidthMbps: 1_000_000, gatewayRegion: 'tianjin' },
      'spec.bandwidthMbps',
      '1 to 999999',
    ],
    ['gateway', { region: 'moscow' }, 'spec.region', 'jakarta'],
    ['internet_channel', { region: 'taipei', bandwidthMbps: 300 }, 'spec.region', 'singapore'],
    ['public_ip', { region: 'tokyo', count: 4 }, 'spec.region', 'hongkong'],
    ['private_site', { siteType: 'cloud', bandwidthMbps: 10 }, 'kind', 'public_ip'],
  ])('for a %s of %j is refused with the choices, even if it runs', (kind, spec, field, text) => {
    for (const alreadyRuns of [false, true]) {
      expect(ordering(kind, spec, { alreadyRuns })).toThrow(refusal('not_priced', field, text));
    }
  });

  it('for 400GE outside Beijing is refused, unless the port already runs', () => {
    const spec = { region: 'shanghai', size: '400GE' };
    expect(ordering('port', spec)).toThrow(
      refusal('not_orderable', 'spec.region', 'only in beijing'),
    );
    expect(ordering('port', spec, { alreadyRuns: true })).not.toThrow();
  });

  it('cannot reach 400GE outside Beijing by a resize', () => {
    expect(ordering('port', { region: 'shanghai', size: '400GE' }, { resizes: true })).toThrow(
      'only in beijing',
    );
  });

  it('between regions ends at local midnight, but not for a channel that exists', () => {
    const spec = { region: 'guangzhou', bandwidthMbps: 100, gatewayRegion: 'beijing' };
    const order = (terms) => ordering('dedicated_channel', spec, terms);
    expect(order({ at: new Date('2022-12-30T23:59:59.999+08:00') })).not.toThrow();
    expect(order({ at: new Date('2022-12-31T00:00+08:00') })).toThrow(
      refusal('not_orderable', 'spec.gatewayRegion', '2022-12-31'),
    );
    expect(order({ alreadyRuns: true })).not.toThrow();
    expect(order({ resizes: true })).not.toThrow();
  });

  it('is refused for a kind that the book does not sell, or not in that region', () => {
    const occupancy = [{ regions: ['tokyo', 'seoul'], monthlyBySize: { '1GE': '1' } }];
    const book = { ...shipped, tariffs: { port: { occupancy } } };
    expect(ordering('shared_channel', { region: 'tokyo', bandwidthMbps: 50 }, { book })).toThrow(
      refusal('not_priced', 'kind', 'choose from port'),
    );
    expect(ordering('port', { region: 'beijing', size: '1GE' }, { book })).toThrow(
      refusal('not_priced', 'spec.region', 'choose from tokyo, seoul'),
    );
  });
});

describe('an order for a site', () => {
  const book = SHIPPED_PRICE_BOOKS.find(({ id }) => id === 'cloud-private-network');
  const pon = (scenario, bandwidthMbps, rest = {}) => ({
    siteType: 'customer',
    access: 'pon',
    scenario,
    bandwidthMbps,
    ...rest,
  });
  const cloud = (bandwidthMbps, rest = {}) => ({ siteType: 'cloud', bandwidthMbps, ...rest });

  it.each([
    cloud(2),
    cloud(10_000, { region: 'chengdu' }),
    pon('video', 200, { downlinkMbps: 4 }),
    pon('education', 100, { uplinkMbps: 20 }),
    pon('education', 101, { uplinkMbps: 100 }),
  ])('of %j is accepted', (spec) => {
    expect(ordering('private_site', spec, { book })).not.toThrow();
  });

  it.each([
    [cloud(1), 'spec.bandwidthMbps', '2 to 10000'],
    [cloud(10_001), 'spec.bandwidthMbps', '2 to 10000'],
    [cloud(10, { region: 'tokyo' }), 'spec.region', 'beijing'],
    [pon('medical', 1001), 'spec.bandwidthMbps', '2 to 1000 '],
    [pon('video', 3), 'spec.bandwidthMbps', '4 to 200'],
    [pon('education', 99), 'spec.bandwidthMbps', '100 to 1000'],
    [pon('video', 10, { downlinkMbps: 5 }), 'spec.downlinkMbps', '1 to 4'],
    [pon('education', 100, { uplinkMbps: 51 }), 'spec.uplinkMbps', '20 to 50'],
    [pon('education', 101, { uplinkMbps: 49 }), 'spec.uplinkMbps', '50 to 100'],
  ])('of %j is refused with the choices', (spec, field, text) => {
    expect(ordering('private_site', spec, { book })).toThrow(refusal('not_priced', field, text));
  });

  it.each([
    [pon('video', 10, { access: 'ipran' }), 'spec.access', 'from cloud, pon'],
    [pon('general', 10), 'spec.scenario', 'from video'],
    [cloud(10, { routing: 'load_sharing' }), 'spec.routing', 'from single'],
  ])('of %j is refused by a book that does not sell it', (spec, field, text) => {
    const rates = [{ mbps: 10, monthly: '1' }];
    const network = [
      { link: 'cloud', rates },
      { link: 'pon', scenarios: ['video'], rates },
    ];
    const own = { ...book, tariffs: { private_site: { network } } };
    expect(ordering('private_site', spec, { book: own })).toThrow(
      refusal('not_priced', field, text),
    );
  });
});
