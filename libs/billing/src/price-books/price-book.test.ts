import { parseInput } from '@app/platform';
import { describe, expect, it } from 'vitest';
import { priceBookSchema } from './price-book.js';
import { DEFAULT_PRICE_BOOK, SHIPPED_PRICE_BOOKS } from './shipped.js';

const row = { regions: ['north'], monthlyBySize: { '1GE': '600' } };
const book = {
  id: 'own',
  name: 'Our prices',
  currency: 'EUR',
  timeZone: 'Europe/Berlin',
  regions: { north: ['hamburg', 'kiel'] },
  tariffs: { port: { occupancy: [row] } },
};
const rows = (...occupancy) => ({ tariffs: { port: { occupancy } } });
const limit = (one) => ({ tariffs: { port: { occupancy: [row], orderLimits: [one] } } });

describe('a price book', () => {
  it('comes out as it was written', () => {
    expect(parseInput(priceBookSchema, book)).toStrictEqual(book);
  });

  it('ships as the default', () => {
    expect(SHIPPED_PRICE_BOOKS.map(({ id }) => id)).toContain(DEFAULT_PRICE_BOOK);
  });

  it.each([
    ['an unknown currency', { currency: 'RMB' }, 'currency', 'ISO 4217'],
    ['an unknown time zone', { timeZone: 'Europe/Kiel' }, 'timeZone', 'time zone'],
    ['an unknown kind', { tariffs: { router: {} } }, 'tariffs.router', 'not a known field'],
    [
      'a group named like a region',
      { regions: { ...book.regions, kiel: ['laboe'] } },
      'regions.kiel',
      'both a group and a region',
    ],
    [
      'an unknown region',
      rows({ ...row, regions: ['kiel', 'constructor'] }),
      'tariffs.port.occupancy.0.regions.1',
      'not a region or group',
    ],
    [
      'a negative price',
      rows({ ...row, monthlyBySize: { '1GE': '-600' } }),
      'tariffs.port.occupancy.0.monthlyBySize.1GE',
      'no sign',
    ],
    [
      'a malformed size',
      rows({ ...row, monthlyBySize: { '1GE': '600', '10G': '900' } }),
      'tariffs.port.occupancy.0.monthlyBySize.10G',
      'port size',
    ],
    [
      'an impossible month',
      rows({ ...row, from: '2026-13' }),
      'tariffs.port.occupancy.0.from',
      'a month',
    ],
    [
      'two prices for one thing',
      rows(row, { ...row, regions: ['kiel'] }),
      'tariffs.port.occupancy.1.monthlyBySize.1GE',
      'already priced for kiel in row 0',
    ],
    [
      'a limit to an unknown region',
      limit({ size: '1GE', onlyIn: ['bonn'] }),
      'tariffs.port.orderLimits.0.onlyIn.0',
      'not a region or group',
    ],
    [
      'a limit on a size that it does not sell',
      limit({ size: '40GE', onlyIn: ['kiel'] }),
      'tariffs.port.orderLimits.0.size',
      'no price',
    ],
  ])('is refused for %s, with the path', (_, change, field, text) => {
    expect(() => parseInput(priceBookSchema, { ...book, ...change })).toThrow(
      expect.objectContaining({ faults: [{ field, message: expect.stringContaining(text) }] }),
    );
  });
});
