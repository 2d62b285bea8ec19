import { describe, expect, it } from 'vitest';
import { DEFAULT_PRICE_BOOK, SHIPPED_PRICE_BOOKS } from '../price-books/shipped.js';
import { checkOrder } from './check-order.js';

const shipped = SHIPPED_PRICE_BOOKS.find(({ id }) => id === DEFAULT_PRICE_BOOK);
const at = new Date('2026-01-10T00:00:00Z');

const ordering =
  (kind, spec, { alreadyRuns = false, book = shipped } = {}) =>
  () =>
    checkOrder(book, { kind, spec, at, alreadyRuns });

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
