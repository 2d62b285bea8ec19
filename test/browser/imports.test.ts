import { expect, test } from 'vitest';
import { DEDICATED } from '../support/api.js';
import { withKey } from '../support/callers.js';
import { ISOLATE_AT, portInArrears } from '../support/stories.js';
import { startWorld } from '../support/world.js';
import { eventually, expectSound, gone, NARROW, seen, useBrowser } from './support/browser.js';

const open = useBrowser();

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const csv = (...lines) => ({
  name: 'upload.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(lines.join('\n')),
});

async function check(page, type, file, button = 'Check the file') {
  await page.getByLabel(/What it holds|文件内容/).selectOption(type);
  await page.locator('input[type=file]').setInputFiles(file);
  await press(page, button);
}

test('the sample files are checked and then imported, and a second time hold nothing new', async () => {
  const world = await startWorld();
  const page = await open(world, '/imports');
  await check(page, 'accounts', 'examples/imports/accounts.csv');
  await seen(
    page
      .getByRole('table', { name: 'Would fall into arrears' })
      .getByRole('row', { name: 'yunfan -1,234.50 CNY' }),
  );
  expect(await world.list('/accounts')).toEqual([]);
  await expectSound(page, 'import-checked');
  await press(page, 'Import');
  await seen(page.getByRole('link', { name: 'yunfan' }));
  for (const type of ['contacts', 'resources', 'entries']) {
    await check(page, type, `examples/imports/${type}.csv`);
    await press(page, 'Import');
    await seen(page.getByText('The whole file was imported'));
  }
  expect(await world.account('yunfan')).toMatchObject({
    name: '云帆科技有限公司',
    balance: '0.00',
  });
  expect(await world.state('yunfan-channel')).toBe('active');
  await press(page, 'Check the file');
  await seen(page.getByText('nothing to import'));
  expect(await page.getByRole('button', { name: 'Import' }).count()).toBe(0);
});

test('options settle a bank’s file, whose check shows what would resume', async () => {
  const world = await portInArrears();
  await world.advance(ISOLATE_AT);
  const page = await open(world, '/imports');
  await check(page, 'entries', csv('Client no;Amount;Reference;Teller', 'acme;100,00;TR-1;Li'));
  await seen(page.getByRole('row', { name: /1 Teller is not a known column/ }));
  await page.getByText('Options for reading the file').click();
  await page.getByLabel('What headers mean').fill('Client no:accountId');
  await page.getByLabel('Columns to leave out').fill('Teller');
  await page.getByLabel('Type, where a row has none').selectOption('Payment');
  await expectSound(page, 'import-faults');
  await press(page, 'Check the file');
  await seen(page.getByRole('table', { name: 'Would resume' }).getByText('port-1'));

  // An option that was not checked cannot be imported with.
  await page.getByLabel('Decimal mark').selectOption('comma');
  await gone(page.getByRole('button', { name: 'Import' }));
  await press(page, 'Check the file');
  await press(page, 'Import');
  await seen(page.getByRole('table', { name: 'Resumed' }));
  expect(await world.state()).toBe('active');
});

test('every fault can be reached, by row and column', async () => {
  const world = await portInArrears();
  const page = await open(world, '/imports', { locale: 'zh-CN', viewport: NARROW });
  const rows = Array.from({ length: 53 }, (_, index) => `acme,payment,<b>x</b>,TR-${index}`);
  await check(page, 'entries', csv('账户ID,类型,金额,流水号', ...rows), '检查文件');
  await seen(page.getByText('共 53 处错误'));
  await press(page, '下一页');
  await seen(page.getByRole('row', { name: /^54 金额 .*<b>x<\/b>/ }));
  await expectSound(page, 'import-faults-zh-narrow');
});

test('an import that waits shows how far it has come', async () => {
  const world = await portInArrears();
  const page = await open(world, '/imports');
  await check(page, 'entries', csv('accountId,type,amount,reference', 'acme,payment,5,TR-1'));
  await seen(page.getByText('The file is sound'));
  const rival = await world.connect();
  try {
    await rival.query('BEGIN; SELECT FROM accounts FOR UPDATE');
    await press(page, 'Import');
    // Not `seen`: the page stays busy until the rival lets go.
    await eventually(() => page.getByRole('progressbar').count()).toBe(1);
    expect(await page.getByLabel('What it holds').isDisabled()).toBe(true);
  } finally {
    await rival.end();
  }
  await seen(page.getByText('The whole file was imported'));
});

test('bandwidth needs its unit, and is warned of where it exceeds the channel', async () => {
  const world = await startWorld({ start: '2026-01-10 07:00' });
  await world.openAccount();
  await world.activate('channel-1', DEDICATED);
  const slots = async () => (await world.get('/resources/channel-1/bandwidth/2026-01')).slots;
  const page = await open(world, '/imports');
  await page.getByLabel('What it holds').selectOption('bandwidth');
  await page.getByLabel('Resource ID').fill('channel-1');
  await check(
    page,
    'bandwidth',
    csv('Time,In,Out', '2026-01-10 08:00,41,12', '2026-01-10 08:05,144,13'),
  );
  await seen(page.getByText('does not state the unit'));
  await page.getByText('Options for reading the file').click();
  await page.getByLabel('Unit').selectOption('Mbit/s');
  await press(page, 'Check the file');
  await seen(page.getByText('above the channel’s own bandwidth: 1'));
  expect(await slots()).toEqual([]);
  await press(page, 'Import');
  await seen(page.getByText('The whole file was imported'));
  expect((await slots()).map(({ peakBps }) => peakBps)).toEqual([41e6, 144e6]);
  await page.getByLabel('Link measured').fill('uplink');
  await press(page, 'Check the file');
  await seen(page.getByText('added to those of the unnamed source'));
  await page.getByLabel('Language').selectOption('zh-CN');
  await expectSound(page, 'import-bandwidth-zh');
});

test('a viewer is offered no import', async () => {
  const page = await open(await withKey(await startWorld(), 'viewer'), '/imports');
  await seen(page.getByText('may not import'));
  expect(await page.locator('input[type=file]').count()).toBe(0);
});
