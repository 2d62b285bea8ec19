import { extractText } from 'unpdf';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { deadlines, NO_PROVISIONER } from '../support/stories.js';
import { addSwitch, attach } from '../support/switches.js';
import { openWorld } from '../support/world.js';

const windows = (protectionHours, isolationHours) => ({ protectionHours, isolationHours });
const PRODUCTS = {
  rack: { name: 'Full rack', monthly: '620', setupFee: '100', policy: windows(120, 240) },
  patch: { name: 'Cross-connect', monthly: '31' },
  transit: {
    name: 'IP transit',
    monthly: '0',
    bandwidth: { method: 'p95', direction: 'max', commitPerMbps: '0.62', overagePerMbps: '1' },
  },
};
const BOOK = {
  id: 'own',
  name: 'Our own',
  currency: 'EUR',
  timeZone: 'Asia/Shanghai',
  products: PRODUCTS,
  taxes: [
    { name: 'VAT', percent: '20' },
    { name: 'VAT', percent: '10', items: ['commitment'] },
  ],
};
const service = (product, more = {}) => ({ kind: 'service', spec: { product, ...more } });
const withRack = (from, policy) => ({
  ...BOOK,
  from,
  products: { ...PRODUCTS, rack: { ...PRODUCTS.rack, policy } },
});

// One story, told in order.
let world;
beforeAll(async () => {
  world = await openWorld({ start: '2026-01-10 09:00', env: NO_PROVISIONER });
  await world.post('/price-books', BOOK);
  await world.openAccount('acme', { priceBook: 'own' });
});
afterAll(() => world.close());

test('a book of products alone sells services and nothing else', async () => {
  expect(await world.get('/price-books/own')).toEqual({ ...BOOK, regions: {}, tariffs: {} });
  expect((await world.list('/price-books')).find(({ id }) => id === 'own').kinds).toEqual([
    'service',
  ]);
  const add = (change) => world.refusal('POST', '/price-books', { ...BOOK, id: 'x', ...change });
  expect(await add({ products: {} })).toEqual([422, 'invalid_input', 'regions']);
  expect(await add({ tariffs: { gateway: {} } })).toEqual([422, 'invalid_input', 'regions']);
  expect(await add({ products: { a: { name: 'A', monthly: '1', setupFee: '0.001' } } })).toEqual([
    422,
    'invalid_input',
    'products.a.setupFee',
  ]);
});

test.each([
  [service('cage'), 'not_priced', 'spec.product'],
  [service('constructor'), 'not_priced', 'spec.product'],
  [service('patch', { commitMbps: 10 }), 'not_priced', 'spec.commitMbps'],
  [service('patch', { quantity: 0 }), 'invalid_input', 'spec.quantity'],
  [{ kind: 'gateway', spec: { region: 'beijing' } }, 'not_priced', 'kind'],
])('%j is refused', async (order, code, field) => {
  expect(await world.refusal('POST', '/accounts/acme/resources', order)).toEqual([
    422,
    code,
    field,
  ]);
});

test('a quote warns until the account covers the set-up fee of every unit', async () => {
  const order = service('rack', { quantity: 2 });
  const quote = () => world.post('/quotes', { accountId: 'acme', ...order });
  await world.pay('239.99');
  expect(await quote()).toMatchObject({
    priceBook: 'own',
    monthly: '1488.00',
    setupFee: '240.00',
    setupFeeShortfall: '0.01',
    warnings: ['The set-up fee of 240.00 EUR needs 0.01 EUR more in balance or credit'],
  });
  await expect(world.activate('racks', order)).rejects.toThrow('insufficient_balance');
  await world.pay('0.01');
  expect(await quote()).toMatchObject({ setupFeeShortfall: '0.00', warnings: [] });
  await world.activate('racks', order);
  expect((await world.account()).balance).toBe('0.00');
});

test('services are imported, keep their product, and hold it in the book', async () => {
  const file = [
    'Account,ID,Kind,Product,Qty,Commit,Activate',
    'acme,patches,service,patch,3,,yes',
    'acme,uplink,service,transit,,0.5G,yes',
  ].join('\n');
  expect(await world.post('/imports/resources', file)).toMatchObject({ created: 2 });
  expect(await world.post('/imports/resources', file)).toMatchObject({ created: 0 });
  expect((await world.resource('uplink')).spec).toEqual({ product: 'transit', commitMbps: 500 });
  expect(await world.refusal('PATCH', '/resources/patches', { spec: { product: 'rack' } })).toEqual(
    [422, 'invalid_input', 'spec.product'],
  );
  const without = { ...BOOK, from: '2026-02', products: { rack: PRODUCTS.rack } };
  expect(await world.refusal('POST', '/price-books', without)).toEqual([
    422,
    'not_priced',
    'products',
  ]);
});

test('each quantity is billed for its own days, and taxed by its item', async () => {
  await world.advance('2026-01-22 12:00');
  await world.ok('PATCH', '/resources/patches', { spec: { quantity: 1 } });
  await world.post('/price-books', withRack('2026-03', windows(24, 48)));
  await world.advance('2026-02-01 08:00');
  const bill = await world.bill('2026-01');
  expect(
    bill.lines.map((l) => `${l.resourceId} ${l.item} ${l.basis.formula} = ${l.amount}`),
  ).toEqual([
    'patches service 12/31 × 3 × 31 = 36.00',
    'patches service 10/31 × 1 × 31 = 10.00',
    'racks service 22/31 × 2 × 620 = 880.00',
    'uplink commitment 22/31 × 500 × 0.62 = 220.00',
  ]);
  // 926 × 1.2 + 220 × 1.1
  expect(bill.total).toBe('1353.20');

  const download = (format) => world.request('GET', `/accounts/acme/bills/2026-01/${format}`);
  const pdf = await extractText(new Uint8Array((await download('pdf')).bytes), {
    mergePages: true,
  });
  expect(pdf.text).toContain('racks · Full rack · Monthly fee');
  const { body } = await download('focus');
  expect(body).toContain('own:service:service:rack');
  expect(body).toContain('"Full rack, service: ');
});

test('arrears follow the product’s windows as they were when they began, or else 15 and 15 days', async () => {
  const device = await addSwitch(world);
  await attach(world, 'racks', 'eth1');
  await world.advance('2026-02-02 08:00');
  await world.post('/price-books', withRack('2026-02', windows(720, 720)));
  await world.pay('1.00');
  expect(await deadlines(world, 'racks')).toEqual(['2026-02-06 08:00', '2026-02-16 08:00']);
  expect(await deadlines(world, 'patches')).toEqual(['2026-02-16 08:00', '2026-03-03 08:00']);
  expect(world.mailbox.mails.map(({ text }) => text).join()).toContain(
    'Service racks (Full rack): ',
  );
  expect((await world.get('/resources/racks')).product).toEqual({
    name: 'Full rack',
    pricesBandwidth: false,
  });

  await world.advance('2026-02-06 08:00');
  await world.settle();
  expect([await world.state('racks'), device.isUp('eth1')]).toEqual(['isolated', false]);
  await world.pay();
  await world.settle();
  expect([await world.state('racks'), device.isUp('eth1')]).toEqual(['active', true]);
});

test('a coming version’s windows wait for its month, and an account’s own policy comes first', async () => {
  await world.charge();
  expect(await deadlines(world, 'racks')).toEqual(['2026-03-08 08:00', '2026-04-07 08:00']);
  await world.pay();
  await world.advance('2026-03-01 08:00');
  expect(await deadlines(world, 'racks')).toEqual(['2026-03-02 08:00', '2026-03-04 08:00']);

  await world.pay();
  const policy = { ...windows(72, 72), billWhileIsolated: false };
  await world.ok('PUT', '/accounts/acme/policies/service', policy);
  await world.charge();
  expect(await deadlines(world, 'racks')).toEqual(['2026-03-04 08:00', '2026-03-07 08:00']);
});
