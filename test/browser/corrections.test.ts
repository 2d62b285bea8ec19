import { expect, test } from 'vitest';
import { SHARED } from '../support/api.js';
import { withKey } from '../support/callers.js';
import { portInArrears } from '../support/stories.js';
import { GB, samplesFrom, trafficAt } from '../support/usage.js';
import { startWorld } from '../support/world.js';
import { expectSound, gone, seen, useBrowser } from './support/browser.js';

const open = useBrowser();

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

test('a payment on the wrong account is warned of, and reversed in two parts', async () => {
  const world = await portInArrears();
  await world.openAccount('other');
  await world.post('/accounts/other/entries', { type: 'payment', amount: '1', reference: 'TX-1' });
  const page = await open(await withKey(world, 'operator'), '/accounts/acme?tab=ledger');
  const dialog = page.getByRole('dialog');
  await press(page, 'Record a payment');
  await dialog.getByLabel('Reference').fill('TX-1');
  await press(dialog, 'Record');
  await seen(dialog.getByRole('note').getByText('other'));
  await expectSound(page, 'entry-warning');
  await press(dialog, 'OK');

  const payment = page.getByRole('row', { name: /\+100.00 CNY Payment/ });
  await press(payment, 'Reverse');
  await dialog.getByLabel('Amount').fill('99.95');
  await dialog.getByLabel('Move to account').fill('nobody');
  await dialog.getByLabel('Reason').fill('It was <b>theirs</b>');
  await press(dialog, 'Reverse');
  await seen(dialog.getByText('Move to account: there is no account'));
  await expectSound(page, 'reverse');
  await dialog.getByLabel('Move to account').fill('other');
  await press(dialog, 'Reverse');
  await gone(dialog);
  await seen(payment.getByText('99.95 CNY reversed'));
  expect((await world.account('other')).balance).toBe('100.95');

  await press(payment, 'Reverse');
  await seen(dialog.getByText('all that remains: 0.05 CNY'));
  await dialog.getByLabel('Reason').fill('A chargeback');
  await press(dialog, 'Reverse');
  await seen(payment.getByText('Reversed in full'));
  await seen(page.getByRole('row', { name: /Reversal Undoes the payment TX-1 It was <b>/ }));
  expect(await page.getByRole('button', { name: 'Reverse', exact: true }).count()).toBe(1);
  await expectSound(page, 'ledger-reversed');
});

test('a figure in doubt is accepted on the overview, and its bill is issued', async () => {
  const world = await startWorld({ env: { GRACELINE_LOG_LEVEL: 'silent' } });
  await world.openAccount();
  await world.activate('link', {
    kind: 'dedicated_channel',
    spec: { region: 'guangzhou', gatewayRegion: 'beijing', bandwidthMbps: 100 },
    activatedAt: '2022-01-01T00:00:00Z',
  });
  await world.post(
    '/resources/link/bandwidth',
    samplesFrom('2026-01-05 00:00', 288, () => 310),
  );
  await world.advance('2026-02-01 09:00');
  const page = await open(await withKey(world, 'operator'), '/accounts/acme');
  await seen(page.getByText('leave out the bandwidth of link'));
  await page.getByRole('link', { name: 'Overview' }).click();
  await seen(page.getByText('for 2026-01 is 310 Mbps, on a channel of 100 Mbps'));
  await seen(page.getByText('No bandwidth sample since 2026-01-'));
  await expectSound(page, 'overview-doubt');
  await press(page, 'Accept');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Reason').fill('The shaper was off');
  await expectSound(page, 'accept');
  await press(dialog, 'Accept');
  await gone(dialog);
  expect((await world.bill('2026-01')).total).toBe('1150.00');
});

test('samples and a traffic record are deleted, and the audit log has the reasons', async () => {
  const world = await startWorld();
  await world.openAccount('acme', { creditLimit: '100000' });
  await world.activate('link', SHARED);
  await world.post(
    '/resources/link/bandwidth',
    samplesFrom('2026-01-11 00:00', 24, () => 50),
  );
  await world.post(
    '/resources/link/bandwidth?source=spare',
    samplesFrom('2026-01-11 00:00', 7, () => 5),
  );
  await world.post('/resources/link/traffic', trafficAt('2026-01-11 00:00', GB, 'a/b #1'));
  await world.advance('2026-02-01 09:00');
  const page = await open(world, '/resources/link');
  const dialog = page.getByRole('dialog');
  await page.getByLabel('Month').fill('2026-01');
  await seen(page.getByRole('row', { name: 'spare 2026-01-11 2026-01-11 7' }));
  await expectSound(page, 'sample-sources');
  await press(page, 'Delete samples');
  await dialog.getByLabel('Source').selectOption({ label: 'Unnamed (or polled)' });
  await dialog.getByLabel('From').fill('2026-01-11T00:00');
  await dialog.getByLabel('Up to').fill('2026-01-11T01:00');
  await dialog.getByLabel('Reason').fill('计数器\n错误');
  expect(await dialog.getByRole('button', { name: 'Delete' }).isDisabled()).toBe(true);
  await dialog.getByLabel('To confirm').fill('link');
  await expectSound(page, 'delete-samples');
  await press(dialog, 'Delete');
  await seen(dialog.getByText('Samples deleted: 12.'));
  await seen(dialog.getByRole('note').getByText('2026-01'));
  await expectSound(page, 'samples-deleted');
  await press(dialog, 'OK');
  await gone(dialog);

  await press(page, 'Delete a traffic record');
  const reference = dialog.getByLabel('Reference');
  await reference.fill('..');
  expect(await reference.evaluate((input) => input.validity.valid)).toBe(false);
  await reference.fill('a/b #1');
  await dialog.getByLabel('Reason').fill('Sent twice');
  await dialog.getByLabel('To confirm').fill('link');
  await press(dialog, 'Delete');
  await press(dialog, 'OK');
  await page.getByRole('link', { name: 'Audit log' }).click();
  await seen(page.getByRole('row', { name: /Deleted bandwidth samples.*计数器 错误/ }));
  await seen(page.getByRole('row', { name: /Deleted a traffic record.*Sent twice/ }));
});
