import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { PORT } from '../support/api.js';
import { withToken } from '../support/callers.js';
import { BURSTABLE_BOOK, GB, samplesFrom, trafficAt } from '../support/usage.js';
import { startWorld } from '../support/world.js';
import { eventually, expectSound, NARROW, seen, useBrowser } from './support/browser.js';

const open = useBrowser();

const lineOf = (page, text) => page.getByRole('listitem').filter({ hasText: text });
const textOf = (page, text) => lineOf(page, text).innerText();

/** January has a line of every item but a site's, and February corrects its traffic. */
async function meteredWorld() {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  await world.openAccount('acme', { name: 'Acme <b>Freight</b>', creditLimit: '1000000' });
  await world.activate('port-1', { ...PORT, name: '<i>Uplink</i>', discountPercent: 12.5 });
  const region = 'beijing';
  await world.activate('gateway', { kind: 'gateway', spec: { region } });
  await world.activate('block', { kind: 'public_ip', spec: { region, count: 8 } });
  await world.activate('internet', {
    kind: 'internet_channel',
    spec: { region, bandwidthMbps: 500 },
  });
  await world.activate('far', {
    kind: 'dedicated_channel',
    parentId: 'port-1',
    activate: undefined,
    activatedAt: '2025-01-01T00:00:00Z',
    spec: { region, gatewayRegion: 'guangzhou', bandwidthMbps: 100 },
  });
  await world.advance('2026-01-31 23:59');
  const daily = (index) => 80 + Math.round(40 * Math.sin((index * Math.PI) / 144));
  const send = (id, ...samples) =>
    world.post(`/resources/${id}/bandwidth`, samplesFrom(...samples));
  await send('internet', '2026-01-01 00:00', 12 * 288, (i) => (i === 1001 ? 480 : daily(i)));
  await send('internet', '2026-01-15 00:00', 16 * 288, daily);
  await send('far', '2026-01-10 00:00', 14 * 288, (index) => daily(index) / 8);
  await world.post('/resources/gateway/traffic', trafficAt('2026-01-20 12:00', 2048 * GB));
  await world.advance('2026-02-02 09:00');
  await world.post('/resources/gateway/traffic', trafficAt('2026-01-21 12:00', 1024 * GB));
  await world.advance('2026-03-01 09:00');
  return world;
}

test('a bill explains each line, plots its bandwidth, and prints without the controls', async () => {
  const world = await meteredWorld();
  const page = await open(world, '/accounts/acme/bills/2026-01');
  await seen(page.getByRole('link', { name: 'Acme <b>Freight</b>' }));
  const port = await textOf(page, '<i>Uplink</i>');
  expect(port).toContain('5,000 CNY a month, for 31 of the month’s 31 days. A discount of 12.5%');
  expect(port).toContain('31/31 × 5000 × 87.5% = 4,375.00 CNY');
  expect(await textOf(page, 'Outbound traffic')).toContain('2,048 GB sent, at 0.1 CNY per GB');
  expect(await textOf(page, '8 addresses')).toContain('744 of the month’s 744 hours');
  expect(await textOf(page, 'average rate')).toContain('15 Mbps. All of it is priced in the tier');

  const internet = lineOf(page, 'below the minimum, so 300 Mbps is billed');
  await seen(internet.getByText('highest was 480 Mbps, on 2026-01-04 11:25'));
  await seen(internet.getByText('90.32% of the slots were measured'));
  await eventually(() => internet.locator('.recharts-reference-line').count()).toBe(2);
  const curve = () => internet.locator('.recharts-area-curve').last().getAttribute('d');
  await eventually(async () => (await curve()).match(/M/g), 'the gap splits it').toHaveLength(2);
  await expectSound(page, 'bill');

  await internet.getByText('Figures by day').press('Enter');
  await seen(internet.getByRole('row', { name: '2026-01-13 — 0 0' }));
  await seen(internet.getByRole('row', { name: '2026-01-04 480 Mbps 16 288' }));

  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('button').count()).toBe(0);
  await eventually(() => page.getByRole('img', { name: /95th percentile/ }).count()).toBe(2);
  await page.emulateMedia({ media: null });
  if (process.env.SCREENSHOTS) await page.pdf({ path: `${process.env.SCREENSHOTS}/bill.pdf` });

  await page.setViewportSize(NARROW);
  await page.getByLabel('Language').selectOption('zh-CN');
  await seen(page.getByText('因此按 300 Mbps 计费'));
  await expectSound(page, 'bill-zh-narrow');
});

test('a customer reads a correction, downloads both files, and is told of a missing bill', async () => {
  const world = await meteredWorld();
  const page = await open(await withToken(world), '/bills/2026-02', { viewport: NARROW });
  const correction = await textOf(page, 'Correction for January 2026');
  expect(correction).toContain('now comes to 307.20 CNY, and 204.80 CNY was already charged');
  expect(correction).toContain('307.20 − 204.80 = 102.40 CNY');
  expect(await page.getByRole('main').getByRole('link').count()).toBe(0);
  await expectSound(page, 'bill-correction');

  for (const [format, name] of Object.entries({ csv: 'bill', focus: 'focus' })) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: `Download ${format}` }).click(),
    ]);
    const { bytes } = await world.request('GET', `/accounts/acme/bills/2026-02/${format}`);
    expect(download.suggestedFilename()).toBe(`${name}-acme-2026-02.csv`);
    expect(await readFile(await download.path())).toEqual(bytes);
  }

  await page.goto(`${world.url}/#/bills/2025-06`);
  await seen(page.getByRole('alert'));
  await page.goto(`${world.url}/#/bills/2026-01`);
  await page.getByLabel('Language').selectOption('ja');
  await seen(page.getByText('最低利用帯域 300 Mbps'));
  await expectSound(page, 'bill-ja-narrow');
});

test('a site’s bill explains a price between two rates, its surcharge and its routes', async () => {
  const world = await startWorld();
  await world.openAccount('acme', { priceBook: 'cloud-private-network' });
  const link = { siteType: 'customer', access: 'ipran', routing: 'active_standby' };
  const spec = { ...link, bandwidthMbps: 15, routes: 35 };
  await world.activate('site', { kind: 'private_site', spec });
  await world.advance('2026-02-01 09:00');
  const page = await open(world, '/accounts/acme/bills/2026-01');
  const fee = await textOf(page, 'Site fee');
  expect(fee).toContain('15 Mbps at 24,108 CNY a month, for 22 of');
  expect(fee).toContain('10 Mbps (12,630 CNY) and 20 Mbps (21,810 CNY). A surcharge of 40%');
  expect(await textOf(page, 'Extra routes')).toContain('That leaves 15 at 20 CNY each');
  await expectSound(page, 'bill-site');
});

test('a burstable service’s bill shows the commitment and the measured figure', async () => {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  await world.post('/price-books', BURSTABLE_BOOK);
  await world.openAccount('acme', { priceBook: 'own', creditLimit: '100000' });
  await world.activate('s', { kind: 'service', spec: { product: 'cdn', commitMbps: 500 } });
  await world.advance('2026-01-31 23:59');
  const wave = (index) => 300 + Math.round(200 * Math.sin((index * Math.PI) / 144));
  await world.post(
    '/resources/s/bandwidth?source=a',
    samplesFrom('2026-01-05 00:00', 9 * 288, wave),
  );
  await world.post(
    '/resources/s/bandwidth?source=b',
    samplesFrom('2026-01-05 00:00', 5 * 288, () => 250),
  );
  await world.advance('2026-02-01 09:00');
  const page = await open(world, '/accounts/acme/bills/2026-01');
  const line = lineOf(page, 'The highest days average 750 Mbps: 750 Mbps on 2026-01-05');
  await seen(line.getByText('31/31 × (750 − 500) × 0.80 = 200.00 CNY'));
  await seen(line.getByText('Mean of the highest days 750 Mbps'));
  await seen(line.getByText('Commitment 500 Mbps'));
  await seen(line.getByText('The highest was 750 Mbps'));
  await expectSound(page, 'bill-burstable');
});
