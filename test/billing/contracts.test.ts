import { parse } from 'csv-parse/sync';
import { extractText } from 'unpdf';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DEDICATED, PORT } from '../support/api.js';
import { untilWaiting, whileLocked } from '../support/locks.js';
import { GB, samplesFrom, trafficAt } from '../support/usage.js';
import { openWorld } from '../support/world.js';

// One story, from 10 January 2026 on: each test goes on from the one before.
let world: Awaited<ReturnType<typeof openWorld>>;
const setTerms = (id, terms) => world.post(`/resources/${id}/terms`, terms);
const refusal = (id, terms) => world.refusal('POST', `/resources/${id}/terms`, terms);
const focus = async (period) =>
  parse((await world.request('GET', `/accounts/acme/bills/${period}/focus`)).bytes, {
    columns: true,
  });

beforeAll(async () => {
  world = await openWorld();
  await world.openAccount('acme', { creditLimit: '100000' });
  await world.activate('g', { kind: 'gateway', spec: { region: 'beijing' } });
  await world.activate('local', DEDICATED);
  await world.activate('port-1', PORT);
});
afterAll(() => world.close());

test.each([
  ['port-1', {}, 'from'],
  ['port-1', { from: '2026-02-30', discountPercent: 1 }, 'from'],
  ['port-1', { discountPercent: 101 }, 'discountPercent'],
  ['port-1', { prices: { occupancy: '-1' } }, 'prices.occupancy'],
  ['port-1', { prices: { traffic: '1' } }, 'prices.traffic'],
  ['local', { prices: { bandwidth_p95: '1' } }, 'prices.bandwidth_p95'],
])('%s refuses %j', async (id, terms, field) => {
  expect(await refusal(id, terms)).toEqual([422, expect.any(String), field]);
});

test('a posting replaces its date’s change, a bare date takes it back, and the forecast follows', async () => {
  await setTerms('port-1', { from: '2026-01-21', discountPercent: 99 });
  await setTerms('port-1', { discountPercent: 50 });
  expect((await world.resource()).discountPercent).toBe(50);
  await setTerms('port-1', { from: '2026-01-10' });
  await setTerms('port-1', { from: '2026-02-01', discountPercent: '10' });
  await setTerms('port-1', { from: '2026-01-21', prices: { occupancy: '3100' } });

  expect(await world.get('/resources/port-1/terms')).toMatchObject({
    today: '2026-01-10',
    openFrom: '2026-01-01',
    priceable: ['occupancy'],
    terms: [
      { from: null, discountPercent: 0, prices: {} },
      { from: '2026-01-21', discountPercent: 0, prices: { occupancy: '3100' }, actor: 'admin' },
      { from: '2026-02-01', discountPercent: 10, prices: { occupancy: '3100' } },
    ],
  });
  // 11/31 × 5000 and 11/31 × 3100.
  expect((await world.get('/accounts/acme/forecast')).projectedBill).toBe('2874.19');
  const audited = (await world.list('/audit')).map(({ action }) => action);
  expect(audited).toContain('resources.terms.post');
});

test('the discount in replies changes at the account’s midnight', async () => {
  await setTerms('g', { from: '2026-01-21', prices: { traffic: '0.05' } });
  await world.post('/resources/g/traffic', trafficAt('2026-01-10 09:00', 100 * GB));
  await world.advance('2026-01-31 23:59');
  expect((await world.resource()).discountPercent).toBe(0);
  await world.advance('2026-02-01 00:00');
  expect((await world.resource()).discountPercent).toBe(10);
  await world.post('/resources/g/traffic', trafficAt('2026-01-21 00:00', 100 * GB));
});

test('a change that waits behind the close is refused, and the bill keeps list and contract apart', async () => {
  const lock = `SELECT FROM accounts WHERE id = 'acme' FOR UPDATE`;
  const { late } = await whileLocked(world, lock, async () => {
    const late = refusal('port-1', { from: '2026-01-31', discountPercent: 100 });
    await untilWaiting(world, 1);
    // What a close that holds the lock does.
    await world.sql(`UPDATE open_months SET period = '2026-02'`);
    return { late };
  });
  expect(await late).toEqual([409, 'month_closed', null]);
  await world.sql(`UPDATE open_months SET period = '2026-01'`);

  await world.advance('2026-02-02 09:00');
  expect(await focus('2026-01')).toMatchObject([
    { BilledCost: '10.00', ListCost: '10', ContractedCost: '10' },
    { BilledCost: '5.00', ListCost: '10', ContractedCost: '5' },
    { BilledCost: '1774.19', ListUnitPrice: '5000', ContractedUnitPrice: '5000' },
    { BilledCost: '1100.00', ListUnitPrice: '5000', ContractedUnitPrice: '3100' },
  ]);
  const { bytes } = await world.request('GET', '/accounts/acme/bills/2026-01/pdf');
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  expect(text.match(/port-1 · Monthly fee( · contract price)?/g)).toEqual([
    'port-1 · Monthly fee',
    'port-1 · Monthly fee · contract price',
  ]);
  expect(await refusal('g', { from: '2026-01-21' })).toEqual([409, 'month_closed', null]);
});

test('late usage is rated at its own month’s terms, against all of that month’s lines', async () => {
  await setTerms('g', { from: '2026-02-01', prices: { traffic: '9' } });
  await world.post('/resources/g/traffic', trafficAt('2026-01-25 00:00', 100 * GB));
  await world.advance('2026-03-02 09:00');
  expect((await world.bill('2026-02')).lines).toMatchObject([
    { amount: '2790.00', basis: { formula: '28/28 × 3100 × 90%' } },
    {
      amount: '5.00',
      basis: {
        billed: '15.00',
        rerated: '20.00',
        parts: [
          { amount: '10.00', basis: { formula: '100 × 0.1' } },
          { amount: '10.00', basis: { formula: '200 × 0.05' } },
        ],
      },
    },
  ]);
  // The month is 30.00 at list prices, and 20.00 by the contract.
  expect((await focus('2026-02'))[1]).toMatchObject({ ListCost: '7.50', ContractedCost: '5.00' });
});

test('terms cannot begin after a resource has ended', async () => {
  await world.ok('DELETE', '/resources/port-1');
  await setTerms('port-1', { from: '2026-03-02', discountPercent: 100 });
  const after = { from: '2026-03-03', discountPercent: 1 };
  expect(await refusal('port-1', after)).toEqual([409, 'invalid_state', null]);
});

test('the set-up fee takes the discount of the day of approval', async () => {
  await world.post('/price-books', {
    ...{ id: 'own', name: 'Own', currency: 'CNY', timeZone: 'Asia/Shanghai' },
    regions: { north: ['beijing'] },
    tariffs: { internet_channel: {} },
    products: { rack: { name: 'Rack', monthly: '900', setupFee: '200' } },
  });
  await world.openAccount('other', { priceBook: 'own', creditLimit: '1000' });
  const order = { id: 'rack', kind: 'service', spec: { product: 'rack' }, discountPercent: 5 };
  await world.post('/accounts/other/resources', order);
  await setTerms('rack', { discountPercent: 25 });
  await setTerms('rack', { from: '2026-03-03', discountPercent: 100 });
  expect((await refusal('rack', { prices: { overage: '1' } }))[2]).toBe('prices.overage');
  await world.post('/resources/rack/approve');
  expect((await world.account('other')).balance).toBe('-150.00');
});

test('a doubt that only an own price raises can be accepted', async () => {
  const spec = { region: 'beijing', bandwidthMbps: 300 };
  await world.activate('free', { kind: 'internet_channel', spec }, 'other');
  await setTerms('free', { prices: { bandwidth_p95: '1' } });
  await world.advance('2026-03-04 09:00');
  await world.post(
    '/resources/free/bandwidth',
    samplesFrom('2026-03-02 09:00', 576, () => 620),
  );
  const forecast = () => world.get('/accounts/other/forecast');
  expect((await forecast()).inDoubt).toEqual(['free']);
  await world.post('/resources/free/bandwidth/2026-03/accept', { reason: 'It was widened' });
  expect((await forecast()).lines[0].basis.formula).toBe('3/31 × 620 × 1');
});
