import { expect, onTestFinished, test } from 'vitest';
import { Api } from '../support/api.js';
import { withKey } from '../support/callers.js';
import { startReceiver } from '../support/receiver.js';
import { ALLOW_PRIVATE } from '../support/subscriber.js';
import { startWorld } from '../support/world.js';
import { expectSound, gone, NARROW, seen, useBrowser } from './support/browser.js';

const open = useBrowser();

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const row = (scope, name) => scope.getByRole('row', { name });
const confirm = async (page, name) => {
  await button(page.getByRole('dialog'), name).click();
  await gone(page.getByRole('dialog'));
};

test('a policy is set in days and hours, for all accounts or for one, and reset; days are closed', async () => {
  const world = await startWorld();
  await world.openAccount();
  const portPolicy = async (path) => (await world.get(path)).items[0];
  const page = await open(world, '/settings');
  await button(row(page, /^Port/), 'Edit').click();
  await page.getByRole('group', { name: 'Protection' }).getByLabel('Hours').fill('12');
  const isolationDays = page.getByRole('group', { name: 'Isolation' }).getByLabel('Days');
  await isolationDays.fill('1');
  await seen(page.getByText('at least 2 days'));
  await expectSound(page, 'policy-edit');
  await isolationDays.fill('3');
  await confirm(page, 'Save');
  await seen(row(page, /^Port 15 days 12 hours 3 days/));

  await page.getByLabel('Account id').fill('acme');
  await page.keyboard.press('Enter');
  const own = row(page.getByRole('table', { name: 'Customer acme' }), /^Port/);
  await button(own, 'Edit').click();
  await page.getByRole('checkbox', { name: 'Billed while isolated' }).check();
  await confirm(page, 'Save');
  await expectSound(page, 'policies');
  await button(row(page, /^Port/).first(), 'Reset').click();
  await confirm(page, 'Reset');
  expect((await portPolicy('/policies')).source).toBe('default');
  expect(await portPolicy('/accounts/acme/policies')).toMatchObject({
    source: 'account',
    policy: { protectionHours: 372, isolationHours: 72, billWhileIsolated: true },
  });

  await page.getByRole('tab', { name: 'Calendar' }).click();
  await page.getByRole('checkbox', { name: 'Sunday' }).check();
  await page.getByLabel('Closed dates').fill('2026-02-30');
  await button(page, 'Save').click();
  await seen(page.getByText('“2026-02-30” is not a date'));
  await page.getByLabel('Closed dates').fill('2026-02-18\n2026-02-17');
  await button(page, 'Save').click();
  await seen(page.getByText('Saved.'));
  await expectSound(page, 'calendar');
  await page.setViewportSize(NARROW);
  await expectSound(page, 'calendar-narrow');
  expect(await world.get('/calendar')).toEqual({
    closedDates: ['2026-02-17', '2026-02-18'],
    closedWeekdays: ['sunday'],
  });
});

test('a key’s secret is shown once, and works until it is revoked', async () => {
  const world = await startWorld();
  const page = await open(world, '/settings/keys');
  await button(page, 'Make a key').click();
  await page.getByLabel('Name').fill('Olga');
  await page.getByRole('radio', { name: 'Operator' }).check();
  await expectSound(page, 'key-make');
  await button(page.getByRole('dialog'), 'Make a key').click();
  const olga = new Api(world.url, await page.getByLabel('The key for Olga').inputValue());
  await expectSound(page, 'key-secret');
  await confirm(page, 'Done');
  expect(await page.content()).not.toContain(olga.key);
  expect((await olga.get('/me')).role).toBe('operator');
  await expectSound(page, 'keys');
  await button(row(page, 'Olga'), 'Revoke').click();
  await confirm(page, 'Revoke');
  expect((await olga.request('GET', '/me')).status).toBe(401);
});

test('a subscription is added, fails, is enabled and resent, disabled and deleted', async () => {
  const world = await startWorld({ env: ALLOW_PRIVATE });
  const receiver = await startReceiver();
  onTestFinished(() => receiver.close());
  const page = await open(world, '/settings/subscriptions');
  await button(page, 'Add a subscription').click();
  await page.getByLabel('Address').fill(receiver.url);
  await page.getByLabel('Bills').uncheck();
  await expectSound(page, 'subscription-add');
  await button(page.getByRole('dialog'), 'Add a subscription').click();
  await seen(button(page, 'Done'));
  const secret = await page.getByLabel('The secret').inputValue();
  await confirm(page, 'Done');
  // The receiver verifies nothing unless the secret that was shown is the one that signs.
  await world.sql('UPDATE subscriptions SET secret = $1 WHERE secret = $2', [
    receiver.secret,
    secret,
  ]);
  expect((await world.list('/subscriptions'))[0].types).not.toContain('bill.issued');

  receiver.answer = 410;
  await world.openAccount();
  await world.pay('5.00');
  await world.settle();
  receiver.answer = 204;
  await page.reload();
  await seen(page.getByText('Disabled', { exact: true }));
  await expectSound(page, 'subscriptions');
  await button(page, 'Enable').click();
  await button(page, 'Deliveries').click();
  await seen(row(page.getByRole('dialog'), 'Failed'));
  await expectSound(page, 'deliveries');
  await button(page, 'Resend the failed').click();
  await seen(page.getByText('Queued again: 1'));
  await world.settle();
  expect(receiver.requests.map(({ type }) => type)).toEqual(['entry.posted', 'entry.posted']);
  await confirm(page, 'Close');

  await button(page, 'New secret').click();
  await page.getByLabel('The present secret').selectOption('For 7 days');
  await button(page.getByRole('dialog'), 'New secret').click();
  await seen(button(page, 'Done'));
  const rotated = await page.getByLabel('The secret with').inputValue();
  await confirm(page, 'Done');
  expect(await world.sql('SELECT secret FROM subscriptions')).toEqual([{ secret: rotated }]);
  await seen(page.getByText('The old secret signs until'));
  await expectSound(page, 'subscription-rotated');

  await button(page, 'Disable').click();
  await confirm(page, 'Disable');
  expect((await world.list('/subscriptions'))[0].enabled).toBe(false);
  await button(page, 'Delete').click();
  await confirm(page, 'Delete');
  await seen(page.getByText('No system is subscribed'));
});

test.each(['viewer', 'operator'])(
  'the %s reads the settings, and is offered no change',
  async (role) => {
    const world = await startWorld();
    const caller = await withKey(world, role);
    const page = await open(caller, '/settings/keys', { locale: 'zh-CN', viewport: NARROW });
    const panel = page.getByRole('tabpanel');
    await seen(row(panel, '物理端口 15 天'));
    expect(await page.getByRole('tab').allInnerTexts()).toEqual([
      '欠费策略',
      '日历',
      '价目表',
      '运营方信息',
    ]);
    expect(await panel.getByRole('button').allInnerTexts()).toEqual(['查看']);
    await expectSound(page, 'policies-zh-narrow');
    await page.getByRole('tab', { name: '欠费策略' }).press('ArrowRight');
    await seen(panel.getByRole('checkbox').first());
    expect(await panel.getByRole('checkbox').first().isDisabled()).toBe(true);
    expect(await panel.getByRole('button').count()).toBe(0);
    await page.getByRole('tab', { name: '价目表' }).click();
    await seen(page.getByText('cloud-private-network'));
    expect(await panel.getByRole('button').count()).toBe(0);
    await row(panel, 'cloud-private-network').getByRole('link').click();
    await seen(page.getByText('主备路由'));
    await expectSound(page, 'price-book-zh-narrow');
    await page.getByRole('tab', { name: '运营方信息' }).click();
    await seen(panel.getByLabel('名称'));
    expect(await panel.getByLabel('名称').isDisabled()).toBe(true);
    expect(await panel.getByRole('button').count()).toBe(0);
  },
);
