import { afterAll, beforeAll, expect, test } from 'vitest';
import { shanghai } from '../support/times.js';
import { BURSTABLE_BOOK, samplesFrom } from '../support/usage.js';
import { openWorld } from '../support/world.js';

let world;
beforeAll(async () => {
  world = await openWorld({
    start: '2026-01-01 00:00',
    env: { GRACELINE_LOG_LEVEL: 'silent' },
  });
  await world.post('/price-books', BURSTABLE_BOOK);
  for (const id of ['acme', 'wild']) {
    await world.openAccount(id, { priceBook: 'own', creditLimit: '1000000' });
  }
  await world.activate('transit', service('transit', 500));
  await world.activate('rack', service('rack'));
  await world.activate('cdn', service('cdn', 0), 'wild');
  await world.openAccount('old', { creditLimit: '1000000' });
  const spec = { region: 'guangzhou', gatewayRegion: 'beijing', bandwidthMbps: 1000 };
  await world.activate(
    'far',
    { kind: 'dedicated_channel', spec, activatedAt: '2022-01-01T00:00:00Z' },
    'old',
  );
  await world.advance('2026-01-20 12:00');
});
afterAll(() => world.close());

const service = (product, commitMbps?) => ({ kind: 'service', spec: { product, commitMbps } });
/** Two days are more than the 5% of a month that is set aside. */
const twoDays = (mbps, from = '2026-01-05 00:00') => samplesFrom(from, 576, () => mbps);
const send = (id, source, batch) => world.post(`/resources/${id}/bandwidth`, { source, ...batch });
const sources = async (id) =>
  (await world.get(`/resources/${id}/bandwidth/2026-01/sources`)).sources;
const firstSlot = async (id) => (await world.get(`/resources/${id}/bandwidth/2026-01`)).slots[0];
const remove = (id, query = '') =>
  world.ok(
    'DELETE',
    `/resources/${id}/bandwidth?from=2026-01-01T00:00:00Z&to=2026-01-31T00:00:00Z${query}`,
  );
const amounts = ({ lines }) => lines.map(({ item, amount }) => [item, amount]);

// The tests tell one story, in this order.

test('a sample replaces only its own source’s, and sources that first meet are warned of', async () => {
  expect(await send('transit', undefined, twoDays(400))).toMatchObject({ warnings: [] });
  expect(await send('transit', 'xe-0/0/1', twoDays(100))).toMatchObject({
    replaced: 0,
    addedTo: [''],
    warnings: [expect.stringMatching(/"xe-0\/0\/1" now share a day with those of the unnamed/)],
  });
  expect(await send('transit', 'xe-0/0/1', twoDays(350))).toMatchObject({
    replaced: 576,
    warnings: [],
  });
  await send(
    'transit',
    null,
    samplesFrom('2026-01-07 09:00', 1, () => 1),
  );
  const later = await send(
    'transit',
    'xe-0/0/1',
    samplesFrom('2026-01-07 08:00', 1, () => 1),
  );
  expect(later.warnings).toEqual([]);
  expect(await firstSlot('transit')).toMatchObject({ meanBps: 750e6, peakBps: 750e6 });
  const dates = { samples: 577, firstDate: '2026-01-05', lastDate: '2026-01-07' };
  expect(await sources('transit')).toEqual([
    { source: null, ...dates },
    { source: 'xe-0/0/1', ...dates },
  ]);
});

test('a file names its source, and deleting takes one source, the unnamed or all', async () => {
  const file = 'time,in (Mbps),out (Mbps)\n2026-01-05 00:00,10,4\n2026-01-05 00:05,10,4\n';
  for (const query of ['', '?source=a', '?source=b', '?source=c']) {
    await world.post(`/resources/cdn/bandwidth${query}`, file);
  }
  // Its product sums the directions.
  expect((await firstSlot('cdn')).meanBps).toBe(56e6);
  expect((await remove('cdn', '&source=b')).deleted).toBe(2);
  expect((await remove('cdn', '&source=')).deleted).toBe(2);
  expect((await sources('cdn')).map(({ source }) => source)).toEqual(['a', 'c']);
  expect((await remove('cdn')).deleted).toBe(4);
  expect(await sources('cdn')).toEqual([]);
});

test('a blank source, two that differ, and a day’s 65th are refused', async () => {
  const one = samplesFrom('2026-01-05 00:00', 1, () => 1);
  const refusal = (source, query = '') =>
    world.refusal('POST', `/resources/rack/bandwidth${query}`, { source, ...one });
  expect(await refusal(' ')).toEqual([422, 'invalid_input', 'source']);
  expect(await refusal('a', '?source=b')).toEqual([422, 'invalid_input', 'source']);
  await send('rack', 'a', one);
  await world.sql(
    `INSERT INTO bandwidth_days SELECT resource_id, date, account_id, samples, n::text
     FROM bandwidth_days, generate_series(2, 64) n WHERE resource_id = 'rack'`,
  );
  expect(await refusal('b')).toEqual([422, 'too_many_sources', 'source']);
  expect((await send('rack', 'a', one)).replaced).toBe(1);
});

test('a burstable service is silent since the last sample of any source, and a rack never', async () => {
  await send('far', 'a', twoDays(400));
  await send('far', 'b', twoDays(350));
  const silent = await world.list('/attention?type=silent_meter');
  expect(
    Object.fromEntries(silent.map(({ resourceId, facts }) => [resourceId, facts.since])),
  ).toEqual({
    transit: shanghai('2026-01-07 09:00'),
    cdn: shanghai('2026-01-01 00:00'),
    far: shanghai('2026-01-06 23:55'),
  });
});

test('the forecast, the bill and FOCUS have the excess, and a channel’s sources are added too', async () => {
  const lines = [
    ['commitment', '250.00'],
    ['overage', '200.00'],
  ];
  expect(amounts(await world.get('/accounts/acme/forecast'))).toEqual(lines);
  const { warnings } = await send('cdn', 'a', twoDays(500_000));
  expect(warnings).toEqual([expect.stringContaining('believed of such a service')]);
  await world.advance('2026-02-01 09:00');
  const bill = await world.bill('2026-01');
  expect([amounts(bill), bill.total]).toEqual([lines, '450.00']);
  expect(await world.get('/accounts/acme/bills/2026-01/focus')).toMatch(/\b750(\.0+)?,Mb\/Second/);
  expect((await world.bill('2026-01', 'old')).lines.at(-1).basis.measuredMbps).toBe('750');
});

test('a service’s figure in doubt waits until it is accepted', async () => {
  // Two days of 500,000 among the five highest.
  const doubt = { measuredMbps: '200000', bandwidthMbps: 100_000, assumed: true };
  expect(await world.list('/attention?type=unbilled_account')).toMatchObject([
    { id: 'wild', resourceId: 'cdn', facts: doubt },
  ]);
  const accept = '/resources/cdn/bandwidth/2026-01/accept';
  expect(await world.post(accept, { reason: 'A launch' })).toMatchObject(doubt);
  await world.settle();
  expect((await world.bill('2026-01', 'wild')).total).toBe('160000.00');
});

test('late changes of a source correct the excess, unless they put it in doubt', async () => {
  const corrections = async (period) =>
    (await world.bill(period)).lines
      .filter(({ item }) => item === 'correction')
      .map(({ amount, basis }) => [basis.item, amount]);
  expect((await send('transit', 'typo', twoDays(900_000))).late).toEqual(['2026-01']);
  const forecast = await world.get('/accounts/acme/forecast');
  expect([forecast.inDoubt, amounts(forecast)]).toEqual([['transit'], [['commitment', '250.00']]]);
  await send('transit', 'typo', twoDays(100));
  await world.advance('2026-03-01 09:00');
  expect(await corrections('2026-02')).toEqual([['overage', '80.00']]);
  expect((await remove('transit', '&source=typo')).late).toEqual(['2026-01']);
  await world.advance('2026-04-01 09:00');
  expect(await corrections('2026-03')).toEqual([['overage', '-80.00']]);
});
