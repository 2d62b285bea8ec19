import { expect, test } from 'vitest';
import { PORT } from '../support/api.js';
import { withToken } from '../support/callers.js';
import { startWorld } from '../support/world.js';
import { expectSound, gone, NARROW, seen, useBrowser, WIDE } from './support/browser.js';

const open = useBrowser();

const NAME = '<img src=x onerror=alert(1)> & Sons';
const region = (page, name) => page.getByRole('region', { name });

/** January's bill is unpaid, and the customer opens the link of the latest mail on a phone. */
async function followMail(locale) {
  const world = await startWorld({ env: { GRACELINE_PUBLIC_URL: 'https://operator.example' } });
  const creator = { id: 'acme-creator', name: '<b>Mei</b>', role: 'creator', locale };
  const contacts = [{ ...creator, email: 'mei@customer.example' }];
  await world.openAccount('acme', { name: NAME, contacts });
  await world.activate('port-1', { ...PORT, name: '<i>Uplink</i>' });
  await world.advance('2026-02-03 09:00');
  // The port is known only after the start, so the test stands in for the operator's proxy.
  const [, path] = /href="https:\/\/operator\.example([^"]+)"/.exec(
    world.mailbox.mails.at(-1).html,
  );
  const page = await open({ url: world.url }, '/', { viewport: NARROW });
  await page.goto(world.url + path);
  await seen(page.getByRole('heading', { name: NAME }));
  return { world, page };
}

test('a mail’s link shows what is owed and what stops when, until it is paid', async () => {
  const { world, page } = await followMail('en');
  expect(page.url()).not.toContain('key=');
  await seen(region(page, 'Amount due').getByText('3,548.39 CNY', { exact: true }));
  const stops = region(page, 'What stops when');
  await seen(stops.getByText('<i>Uplink</i>'));
  expect(await stops.innerText()).toMatch(
    /suspended\s+2026-02-16 08:00 \(in 12 days\).*for good\s+2026-03-03 08:00/s,
  );
  expect(await page.locator('#root').locator('img, i').count()).toBe(0);
  const services = region(page, 'Your services');
  await seen(services.getByText('Grace period'));
  const timeline = services.getByRole('list', { name: /^Timeline/ }).getByRole('listitem');
  const states = async () => (await timeline.allInnerTexts()).map((text) => text.split(/\n| ·/)[0]);
  expect(await states()).toEqual(['Grace period', 'Suspended', 'Destroyed']);
  await services.getByRole('button', { name: 'Show earlier states (1)' }).click();
  expect(await states()).toEqual(['Active', 'Grace period', 'Suspended', 'Destroyed']);
  await expectSound(page, 'customer');

  await world.advance('2026-02-17 09:00');
  await page.reload();
  await seen(stops.getByText('Suspended now'));
  await page.setViewportSize(WIDE);
  await page.getByLabel('Language').selectOption('zh-CN');
  await expectSound(page, 'customer-zh-wide');

  await world.pay('20000.00');
  await page.reload();
  await seen(page.getByRole('heading', { name: '目前无需付款' }));
  await seen(page.getByText('目前没有即将停服的资源'));
  await page.getByRole('button', { name: '退出' }).click();
  await seen(page.getByRole('heading', { name: '登录' }));
});

test('in the contact’s language, opening a message by keyboard marks only it read', async () => {
  const { world, page } = await followMail('ja');
  await expectSound(page, 'customer-ja');
  const unread = () => world.list('/contacts/acme-creator/inbox?unread=true');
  const before = await unread();
  await page.getByRole('link', { name: `未読 ${before.length} 件` }).press('Enter');
  const newest = page.getByRole('button', { name: before.at(-1).subject });
  await seen(newest.getByText('未読'));
  await newest.press('Enter');
  await seen(page.getByRole('region').getByText('<b>Mei</b> 様'));
  await seen(page.getByRole('link', { name: `未読 ${before.length - 1} 件` }));
  await gone(newest.getByText('未読'));
  expect(await unread()).toEqual(before.slice(0, -1));
  await expectSound(page, 'customer-inbox-ja');

  await page.getByRole('link', { name: 'ご請求' }).click();
  const bill = page.getByRole('link', { name: '2026年1月' });
  await seen(bill);
  await seen(page.getByText('3,548.39 CNY'));
  await expectSound(page, 'customer-bills-ja');
  await bill.click();
  await seen(page.getByText('31 日のうち 22 日分'));

  await page.goto(`${world.url}/#/bills/2025-06`);
  await seen(page.getByText('請求書「2025-06」が見つかりません'));
  const errors = [{ field: null, message: 'A refusal that has no translation' }];
  await page.route('**/bills/2025-07', (route) =>
    route.fulfill({
      status: 503,
      contentType: 'application/problem+json',
      json: { code: 'locked', errors },
    }),
  );
  await page.goto(`${world.url}/#/bills/2025-07`);
  await seen(page.getByText(`別の処理を実行中です。${errors[0].message}`));
});

test('a new customer’s lists say that they are empty, and a revoked link signs out', async () => {
  const world = await startWorld();
  await world.openAccount();
  const page = await open(await withToken(world));
  await seen(page.getByText('You have no services yet'));
  await page.getByRole('link', { name: 'Messages' }).click();
  await seen(page.getByText('There are no messages'));
  await page.getByRole('link', { name: 'Bills' }).click();
  await seen(page.getByText('There are no bills yet'));
  await world.ok('DELETE', '/contacts/acme-creator/tokens');
  await page.getByRole('link', { name: 'Overview' }).click();
  await seen(page.getByText('not valid, or has expired'));
});
