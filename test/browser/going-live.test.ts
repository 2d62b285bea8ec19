import { expect, test } from 'vitest';
import { withKey, withToken } from '../support/callers.js';
import { NO_PROVISIONER } from '../support/stories.js';
import { addSwitch } from '../support/switches.js';
import { startWorld } from '../support/world.js';
import { expectSound, gone, NARROW, seen, useBrowser } from './support/browser.js';

const open = useBrowser();

const region = (page, name) => page.getByRole('region', { name, exact: true });
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const stands = (page, step, status) => seen(region(page, step).getByText(status, { exact: true }));

test('an empty console leads through the checklist, and warns staff until it is live', async () => {
  const world = await startWorld({ env: { ...NO_PROVISIONER, GRACELINE_SMTP_URL: '' } });
  const empty = await open(world);
  await seen(region(empty, 'Not live').getByText('Nothing is enforced'));
  await expectSound(empty, 'going-live-overview');
  await follow(empty, 'Open the checklist');
  await seen(empty.getByText('5 steps are left.'));
  await seen(region(empty, 'Mail').getByText('GRACELINE_SMTP_URL'));
  await expectSound(empty, 'going-live-empty');
  await empty.setViewportSize(NARROW);
  await expectSound(empty, 'going-live-empty-narrow');
  await follow(empty, 'Make your own from it');
  await seen(empty.getByRole('textbox', { name: /^Name/ }));
  await seen(region(empty, 'Not live').getByText('No mail or SMS'));

  await world.openAccount();
  await world.activate();
  await addSwitch(world);
  const viewer = await open(await withKey(world, 'viewer'), '/accounts', {
    locale: 'zh-CN',
    viewport: NARROW,
  });
  await follow(viewer, '查看缺少什么');
  await seen(viewer.getByRole('link', { name: 'port-1' }));
  await expectSound(viewer, 'going-live-viewer-narrow');
  const customer = await open(await withToken(world));
  expect(await customer.getByText('Nothing is enforced').count()).toBe(0);

  await world.ok('DELETE', '/devices/sw');
  await world.ok('PUT', '/operator', {
    name: 'Yunfan',
    address: 'Pudong',
    howToPay: { CNY: '62' },
  });
  await world.restart({
    GRACELINE_SMTP_URL: world.mailbox.url,
    GRACELINE_PROVISIONER_URL: world.provisioner.url,
    GRACELINE_PROVISIONER_SECRET: world.provisioner.secret,
  });
  const page = await open(world, '/going-live');
  world.mailbox.mode = 'defer';
  await page.getByLabel('Email address').fill('admin@operator.example');
  await press(page, 'Send a test mail');
  await seen(region(page, 'Mail').getByText('451 Try again later'));
  await seen(region(page, 'Not live').getByText('No mail or SMS'));
  await press(page, 'Test the provisioner');
  await stands(page, 'Device or provisioner', 'Done');
  await expectSound(page, 'going-live-failed');
  await page.setViewportSize(NARROW);
  await expectSound(page, 'going-live-failed-narrow');

  world.mailbox.mode = 'accept';
  await press(page, 'Send a test mail');
  await stands(page, 'Mail', 'Done');
  await seen(page.getByText('No step is left.'));
  await gone(region(page, 'Not live'));
  expect(world.mailbox.mails.map(({ to }) => to)).toEqual([['admin@operator.example']]);
});

test('an admin starts the trial, sees who would be cut, and ends it', async () => {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  const confirm = (page, name) =>
    press(page, name).then(() => press(page.getByRole('dialog'), name));
  const first = await open(world, '/going-live');
  await confirm(first, 'Start the trial');
  await seen(first.getByText('Nobody is in arrears.'));

  await world.openAccount();
  await world.activate();
  await world.charge();
  await world.advance('2026-02-10 12:00');
  const page = await open(world, '/accounts/acme?tab=notices');
  await seen(page.getByText('Nothing was sent during the trial'));
  expect(await page.getByRole('button', { name: 'Send again' }).count()).toBe(0);
  await page.getByRole('tab', { name: 'Resources' }).click();
  await press(page, 'Delete');
  await seen(page.getByRole('dialog').getByText('nothing is shut, now or later'));
  await press(page, 'Cancel');
  await page.goto(`${world.url}/#/accounts/acme/bills/2026-01`);
  await seen(page.getByRole('button', { name: 'Make a credit note' }));
  await seen(page.getByText('no second invoice'));
  expect(await page.getByRole('button', { name: 'Mail it again' }).count()).toBe(0);
  await follow(page, 'Overview');
  await seen(region(page, 'The brake').getByText('during the trial'));
  await follow(page, 'See who would be cut after it');
  const row = region(page, 'Trial').getByRole('row', { name: /port-1/ });
  await seen(row);
  expect(await row.innerText()).toMatch(/2026-02-25 12:00.*2026-03-12 12:00.*5,100\.00/s);
  await expectSound(page, 'trial');

  const viewer = await open(await withKey(world, 'viewer'), '/going-live', {
    locale: 'zh-CN',
    viewport: NARROW,
  });
  await seen(region(viewer, '试运行').getByRole('link', { name: 'port-1' }));
  expect(await viewer.getByRole('button', { name: '结束试运行' }).count()).toBe(0);
  await expectSound(viewer, 'trial-narrow');

  expect(world.mailbox.mails).toEqual([]);
  await confirm(page, 'End the trial');
  await seen(page.getByText('The trial ended on'));
  await gone(region(page, 'Not live'));
  await world.settle();
  expect(world.mailbox.mails).toHaveLength(1);
});
