import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorld } from '../support/world.js';

const portAt = (price, from?) => ({ regions: ['all'], from, monthlyBySize: { '10GE': price } });
const BOOK = {
  id: 'own',
  name: 'Own',
  currency: 'CNY',
  timeZone: 'Asia/Shanghai',
  regions: { all: ['beijing'] },
  tariffs: { port: { occupancy: [portAt('100')] } },
  products: {
    rack: { name: 'Rack', monthly: '310' },
    cable: { name: 'Cable', monthly: '0' },
    old: { name: 'Old', monthly: '31' },
  },
  taxes: [{ name: 'VAT', percent: '10' }],
};
const service = (product, quantity = 1) => ({ kind: 'service', spec: { product, quantity } });
const change = (before, after, difference) => ({ before, after, difference });
const priced = (prices) => ({
  products: {
    ...BOOK.products,
    ...Object.fromEntries(
      Object.entries(prices).map(([id, monthly]) => [id, { name: id, monthly }]),
    ),
  },
});

let world;
let early;
const preview = (fields = {}, query = '') =>
  world.post(`/price-books/preview${query}`, { ...BOOK, from: '2026-03', ...fields });

// January's bills: acme 451.00, big 1023.00, gone 11.00, and none for free.
beforeAll(async () => {
  world = await openWorld({ start: '2026-01-01 09:00' });
  await world.post('/price-books', BOOK);
  for (const id of ['acme', 'big', 'free', 'gone']) {
    await world.openAccount(id, { creditLimit: '100000', priceBook: 'own' });
  }
  await world.openAccount('other', { creditLimit: '100000' });
  await world.activate();
  await world.activate('other-port', undefined, 'other');
  await world.activate('rack', service('rack'));
  await world.activate('racks', service('rack', 3), 'big');
  await world.activate('cable', service('cable'), 'free');
  await world.activate('old', service('old'), 'gone');
  early = await preview();
  await world.advance('2026-01-10 09:00');
  await world.ok('DELETE', '/resources/old');
  await world.advance('2026-02-10 09:00');
  // It is on this book only from March, so its January is no part of it.
  await world.ok('PATCH', '/accounts/other', { priceBook: 'own' });
  await world.ok('PATCH', '/accounts/gone', { priceBook: 'direct-connect-2025' });
});
afterAll(() => world.close());

test('a new book, or one with no bills yet, has nothing to compare', async () => {
  const nothing = { compared: 0, unpriced: 0, items: [], mostChanged: [] };
  expect(early).toMatchObject({ ...nothing, period: '2025-12' });
  expect(await preview({ id: 'new' })).toMatchObject(nothing);
});

test('it gives totals, items and the accounts that change most, and saves nothing', async () => {
  expect(await preview(priced({ rack: '300', cable: '20' }))).toMatchObject({
    period: '2026-01',
    compared: 4,
    changed: 3,
    total: change('1485.00', '1463.00', '-22.00'),
    items: [
      { item: 'occupancy', ...change('100.00', '100.00', '0.00') },
      { item: 'service', ...change('1250.00', '1230.00', '-20.00') },
      { item: 'tax', ...change('135.00', '133.00', '-2.00') },
    ],
    mostChanged: [
      { accountId: 'big', ...change('1023.00', '990.00', '-33.00') },
      { accountId: 'free', ...change('0.00', '22.00', '22.00') },
      { accountId: 'acme', ...change('451.00', '440.00', '-11.00') },
    ],
  });
  expect(await world.get('/price-books/own?period=2026-03')).toEqual(BOOK);
});

test('prices and taxes that begin later count, as of the last change or a chosen month', async () => {
  const later = {
    tariffs: { port: { occupancy: [portAt('100'), portAt('200', '2026-03')] } },
    taxes: [...BOOK.taxes, { name: 'VAT', percent: '20', from: '2027-01' }],
  };
  expect(await preview(later)).toMatchObject({
    priceMonths: ['2026-03', '2027-01'],
    pricesOf: '2027-01',
    total: { after: '1740.00' },
  });
  expect((await preview(later, '?pricesOf=2026-12')).total.after).toBe('1595.00');
});

test('items are without the tax that their prices include', async () => {
  const { total, items } = await preview({ pricesIncludeTax: true });
  expect(total.after).toBe('1350.00');
  // 37.27 of 410, 84.55 of 930 and 0.91 of 10.
  expect(items.map(({ after }) => after)).toEqual(['90.91', '1136.36', '122.73']);
});

test('an account that the draft cannot price is named, and left out of both totals', async () => {
  const { rack, cable } = BOOK.products;
  expect(await preview({ products: { rack, cable } })).toMatchObject({
    unpriced: 1,
    firstUnpriced: [{ accountId: 'gone', side: 'after', reason: expect.stringContaining('"old"') }],
    total: change('1474.00', '1474.00', '0.00'),
  });
});

test('a copy is compared with a book in its currency', async () => {
  const copy = { ...BOOK, id: 'copy', taxes: [] };
  expect((await preview(copy, '?compareWith=own')).total.difference).toBe('-135.00');
  for (const id of ['direct-connect-usd', 'none']) {
    const refusal = await world.refusal('POST', `/price-books/preview?compareWith=${id}`, copy);
    expect(refusal).toEqual([422, 'invalid_input', 'compareWith']);
  }
});

test.each([
  ['from', { from: '2026-01' }],
  ['currency', { currency: 'USD' }],
  ['tariffs', { tariffs: {} }],
  ['products.rack.monthly', priced({ rack: '1,5' })],
])('a fault in %s is refused as saving refuses it', async (field, fields) => {
  const draft = { ...BOOK, from: '2026-03', ...fields };
  const { status, body } = await world.request('POST', '/price-books/preview', draft);
  expect([status, body.errors[0].field]).toEqual([422, field]);
  expect(body.errors).toEqual((await world.request('POST', '/price-books', draft)).body.errors);
});

test('what has changed since the bill, such as an exemption, is no change of price', async () => {
  await world.ok('PATCH', '/accounts/big', { taxExemption: 'Export' });
  expect(await preview()).toMatchObject({
    changed: 0,
    total: change('1392.00', '1392.00', '0.00'),
  });
});
