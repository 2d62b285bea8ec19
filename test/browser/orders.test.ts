import { expect, test } from 'vitest';
import { PORT } from '../support/api.js';
import { portInArrears } from '../support/stories.js';
import { shanghai } from '../support/times.js';
import { startWorld } from '../support/world.js';
import { expectSound, gone, NARROW, seen, useBrowser } from './support/browser.js';

const open = useBrowser();

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

/** Each label is matched from its start. */
async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) {
    const input = page.getByRole('dialog').getByLabel(new RegExp(`^${label}`));
    const isSelect = await input.evaluate(({ tagName }) => tagName === 'SELECT');
    await (isSelect ? input.selectOption({ label: value }) : input.fill(value));
  }
}

async function submit(page, name) {
  await press(page.getByRole('dialog'), name);
  await gone(page.getByRole('dialog'));
}

test('a port is quoted, ordered, approved, activated, changed and deleted', async () => {
  const world = await startWorld();
  await world.openAccount();
  const page = await open(world, '/accounts/acme');
  const quote = page.getByRole('status', { name: 'Quote' });
  await press(page, 'Order');
  await fill(page, { Region: 'Shanghai', 'Port size': '400GE', 'Resource ID': 'port-1' });
  await seen(quote.getByText('Region: a 400GE port can be ordered only in beijing'));
  await fill(page, { 'Port size': '10GE', Discount: '10' });
  await seen(quote.getByText('4,500.00 CNY'));
  await expectSound(page, 'order');
  await submit(page, 'Place order');
  expect(await world.state()).toBe('pending');

  await page.goto(`${world.url}/#/resources/port-1`);
  await seen(page.getByRole('heading', { level: 1, name: 'port-1' }));
  for (const step of ['Approve', 'Activate']) {
    await press(page, step);
    await submit(page, step);
  }
  await press(page, 'Change');
  await fill(page, { Name: '<i>Uplink</i>', 'Port size': '1GE' });
  await seen(quote.getByText('540.00 CNY'));
  await expectSound(page, 'change');
  await submit(page, 'Save');
  await seen(page.getByRole('heading', { name: '<i>Uplink</i>' }));
  expect(await world.resource()).toMatchObject({ state: 'active', spec: { size: '1GE' } });

  for (const [action, day] of [
    ['Set an end', '2026-03-01'],
    ['Move the end', '2026-04-01'],
  ]) {
    await press(page, action);
    await fill(page, { 'Ends at': `${day}T00:00` });
    await expectSound(page, 'end');
    await submit(page, 'Save');
    await seen(page.getByText(`${day} 00:00`));
    expect((await world.resource()).endsAt).toBe(shanghai(`${day} 00:00`));
  }
  await press(page, 'Take back the end');
  await submit(page, 'Take back the end');
  expect((await world.resource()).endsAt).toBeNull();
  const terms = page.getByRole('table', { name: 'Contract terms' });
  for (const values of [{ 'Monthly fee': '500' }, { Discount: '20' }]) {
    await press(page, 'Set terms');
    await fill(page, { From: '2026-01-20', ...values });
    await expectSound(page, 'terms-form');
    await submit(page, 'Save');
  }
  await seen(terms.getByRole('row', { name: /2026-01-20 20% Monthly fee · 500 CNY/ }));
  await expectSound(page, 'terms');
  await press(terms, 'Take back');
  await submit(page, 'Take back');
  await gone(terms.getByText('2026-01-20'));

  await press(page, 'Delete');
  expect(await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).isDisabled()).toBe(
    true,
  );
  await fill(page, { 'To confirm': 'port-1' });
  await expectSound(page, 'delete');
  await submit(page, 'Delete');
  expect(await world.state()).toBe('deleted');
});

test('each other kind of the book is ordered with its own fields, and the list filters them', async () => {
  const world = await startWorld();
  await world.openAccount();
  await world.activate();
  const page = await open(world, '/accounts/acme');
  const orders = [
    ['Dedicated channel', { Bandwidth: '150', 'On port': 'port-1' }, { bandwidthMbps: 150 }],
    ['Shared channel', { Bandwidth: '200' }, { bandwidthMbps: 200 }],
    ['Gateway', {}, {}],
    ['Internet channel', { Bandwidth: '500' }, { bandwidthMbps: 500 }],
    ['Public addresses', { 'Address block': '203.0.113.0/29' }, { cidr: '203.0.113.0/29' }],
  ];
  for (const [index, [Kind, fields, spec]] of orders.entries()) {
    await press(page, 'Order');
    await fill(page, { Kind, Region: 'Beijing', 'Resource ID': `r${index}`, ...fields });
    await page.getByRole('radio', { name: 'Order and activate' }).check();
    await submit(page, 'Order and activate');
    expect(await world.resource(`r${index}`)).toMatchObject({
      state: 'active',
      spec: { region: 'beijing', ...spec },
    });
  }

  await page.goto(`${world.url}/#/resources/r4`);
  await seen(page.getByRole('heading', { level: 1, name: 'r4' }));
  await press(page, 'Change');
  await fill(page, { 'Address block': '', 'Number of addresses': '16' });
  await submit(page, 'Save');
  expect((await world.resource('r4')).spec).toEqual({ region: 'beijing', count: 16 });

  await world.post('/accounts/acme/resources', { id: 'port-2', ...PORT });
  await page.goto(`${world.url}/#/resources`);
  await seen(page.getByText('Beijing · 16 addresses'));
  await expectSound(page, 'resources');
  await page.getByLabel('Kind').selectOption('Port');
  await page.waitForURL(/kind=port/);
  await page.getByLabel('State').selectOption('Pending');
  await page.waitForURL(/state=pending/);
  await page.reload();
  await seen(page.getByRole('link', { name: 'port-2' }));
  expect(await page.getByRole('row').count()).toBe(2);
  await page.goto(`${world.url}/#/resources?parentId=port-1`);
  await seen(page.getByRole('link', { name: 'r0' }));
  expect(await page.getByRole('row').count()).toBe(2);
});

test('a private site is ordered from its book, in Chinese on a phone', async () => {
  const world = await startWorld();
  await world.openAccount('acme', { priceBook: 'cloud-private-network' });
  const page = await open(world, '/accounts/acme', { locale: 'zh-CN', viewport: NARROW });
  await press(page, '订购');
  await fill(page, { 站点类型: '客户站点', 接入方式: 'IPRAN', 带宽: '10', 路由方式: '主备' });
  await fill(page, { 所属网络: 'branches', 组网方式: '星型', '资源 ID': 'site-1' });
  await seen(page.getByText('17,682.00 CNY'));
  await expectSound(page, 'order-zh-narrow');
  await page.getByText('开通所需的详细信息').click();
  await fill(page, {
    中心站点: '是',
    路由协议: 'BGP',
    'AS 号': '64512',
    LAN: '10.0.0.0/24，10.0.1.0/24',
  });
  await submit(page, '提交订单');
  expect((await world.resource('site-1')).spec).toEqual({
    siteType: 'customer',
    access: 'ipran',
    bandwidthMbps: 10,
    routing: 'active_standby',
    network: { id: 'branches', topology: 'star' },
    hub: true,
    protocol: 'bgp',
    asNumber: 64512,
    lanCidrs: ['10.0.0.0/24', '10.0.1.0/24'],
  });
  await page.goto(`${world.url}/#/resources/site-1`);
  await seen(page.getByRole('definition').filter({ hasText: '星型' }));
  await expectSound(page, 'site-zh-narrow');
  await press(page, '驳回');
  await submit(page, '驳回');
  expect(await world.state('site-1')).toBe('rejected');
});

test('an account in arrears can only register what already runs', async () => {
  const world = await portInArrears();
  const page = await open(world, '/accounts/acme');
  await press(page, 'Order');
  await fill(page, {
    Kind: 'Dedicated channel',
    Region: 'Beijing',
    'Gateway region': 'Shanghai',
    Bandwidth: '100',
  });
  await fill(page, { 'Resource ID': 'old', 'Running since': '2025-06-01T08:00' });
  expect(await page.getByRole('dialog').getByRole('radio').count()).toBe(1);
  await page.getByText('550 CNY per Mbps').scrollIntoViewIfNeeded();
  await expectSound(page, 'register');
  await submit(page, 'Register');
  expect((await world.resource('old')).activatedAt).toBe(shanghai('2025-06-01 08:00'));
});

test('a channel registered outside its port’s region is taken, with a warning', async () => {
  const world = await portInArrears();
  const page = await open(world, '/accounts/acme');
  await press(page, 'Order');
  await fill(page, {
    Kind: 'Dedicated channel',
    Region: 'Shanghai',
    Bandwidth: '100',
    'On port': 'port-1',
    'Running since': '2025-12-01T00:00',
  });
  await press(page.getByRole('dialog'), 'Register');
  await seen(page.getByRole('dialog').getByRole('note').getByText('beijing'));
  await submit(page, 'OK');
});
