import { expect, test } from 'vitest';
import { withKey, withToken } from '../support/callers.js';
import { DESTROY_AT, portInArrears } from '../support/stories.js';
import { expectSound, gone, NARROW, present, seen, useBrowser } from './support/browser.js';

const open = useBrowser();

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const follow = (within, name) => within.getByRole('link', { name, exact: true }).click();
const item = (page, hasText) => page.getByRole('listitem').filter({ hasText });
const choose = (page, lines) =>
  page.locator('input[type=file]').setInputFiles({
    name: 'bank.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(lines.join('\n')),
  });

async function submit(page, name) {
  await press(page.getByRole('dialog'), name);
  await gone(page.getByRole('dialog'));
}

test('a clerk loads a statement, and books, splits, dismisses and undoes its receipts', async () => {
  const world = await portInArrears();
  const { paymentReference } = await world.openAccount('globex', { name: 'Globex Trading' });
  await world.advance('2026-01-05 09:00');
  const balances = async () => (await world.list('/accounts')).map(({ balance }) => balance);
  const page = await open(await withKey(world, 'operator', 'Olga'), '/receipts');
  const dialog = page.getByRole('dialog');
  await follow(page, 'Load a bank statement');
  await choose(page, [
    'Date,Amount,Payer,Payer account,Reference',
    `2026-01-02,40.00,Globex Trading,,${paymentReference}`,
    '2026-01-03,100.00,Li Wei,6222020200001234,<b>for the line</b>',
    '2026-01-03,1250.00,Umbrella Holdings,,two subsidiaries',
    '2026-01-04,-15.00,The bank,,fee',
  ]);
  await press(page, 'Check the file');
  await seen(page.getByRole('table', { name: 'Faults' }));
  await page.getByText('Options for reading the file').click();
  await page.getByLabel('Currency').fill('CNY');
  await press(page, 'Check the file');
  await seen(page.getByText('1,390.00 CNY'));
  await seen(page.getByRole('row', { name: /40.00 CNY globex/ }));
  expect(await world.list('/receipts')).toEqual([]);
  await expectSound(page, 'statement-checked');
  await press(page, 'Import');
  await follow(page, 'Go to the unmatched receipts');

  await seen(item(page, '<b>for the line</b>').getByText('It was asked for this amount'));
  await seen(page.getByText('loaded up to 2026-01-04 (CNY)'));
  await expectSound(page, 'receipts');
  await press(page, 'Book on Customer acme');
  await dialog.getByLabel('Tie 6222020200001234').check();
  await seen(dialog.getByText('Customer acme, with a balance of -100.00 CNY'));
  await expectSound(page, 'receipt-assign');
  await submit(page, 'Book');
  await seen(page.getByText('100.00 CNY was booked on acme'));

  await press(item(page, 'Umbrella'), 'Assign or split');
  await dialog.getByLabel('Account').fill('trading');
  await present(dialog.locator('option[value=globex]'));
  await dialog.getByLabel('Account').fill('globex');
  await dialog.getByLabel('Amount').fill('1,000');
  await submit(page, 'Book');
  await seen(page.getByText('250.00 CNY is not booked'));
  await press(page, 'Dismiss');
  await dialog.getByLabel('Reason').fill('The rest is rent');
  await submit(page, 'Dismiss');
  await seen(page.getByText('Nothing is waiting'));
  expect(await balances()).toEqual(['0.00', '1040.00']);
  await page.getByRole('tab', { name: 'Dismissed' }).click();
  await seen(page.getByText(/by Olga .* The rest is rent/));
  await expectSound(page, 'receipts-dismissed');
  await press(page, 'Reopen');
  await submit(page, 'Reopen');

  await page.getByRole('tab', { name: 'Matched', exact: true }).click();
  await press(item(page, '40.00 CNY booked on globex'), 'Reverse');
  await dialog.getByLabel('Reason').fill('Not theirs');
  await expectSound(page, 'receipt-reverse');
  await submit(page, 'Reverse');
  await page.getByRole('tab', { name: 'Unmatched' }).click();
  await seen(item(page, 'Its booking was reversed'));
  await seen(item(page, '250.00 CNY is not booked'));
  expect(await balances()).toEqual(['0.00', '1000.00']);

  await page.goto(`${world.url}/#/accounts/acme?tab=ledger`);
  await seen(page.getByRole('row', { name: /Bank transfer Li Wei.*Reverse/ }));
  await page.getByRole('tab', { name: 'Bank accounts' }).click();
  await press(page, 'Tie a bank account');
  await dialog.getByLabel('Account number').fill('DE89 3704 0044 0532 0130 00');
  await submit(page, 'Tie');
  await expectSound(page, 'payer-accounts');
  await press(page.getByRole('row', { name: '6222020200001234' }), 'Untie');
  await submit(page, 'Untie');
  expect((await world.get('/accounts/acme/payer-accounts')).items).toEqual([
    { accountId: 'acme', number: 'DE89370400440532013000' },
  ]);
  await follow(page, 'Audit log');
  await seen(page.getByRole('row', { name: /Dismissed a receipt.*The rest is rent/ }));
  expect(await page.getByRole('table').innerText()).not.toMatch(/\.(post|put|delete)/);
});

test('a receipt that holds a destruction leads to the queue, where a viewer cannot book it', async () => {
  const world = await portInArrears();
  await world.advance('2026-01-30 09:00');
  const page = await open(world, '/imports?type=bank-statement', { viewport: NARROW });
  await choose(page, [
    ':20:JANUARY',
    ':25:110022003300',
    ':28C:1/1',
    ':60F:C260128CNY500,00',
    ':61:2601290129C100,00NTRFNONREF//B1',
    ':86:From Initech',
    ':61:2601290129RC70,00NTRFNONREF//B2',
    ':86:Credited in error',
    ':62F:C260129CNY530,00',
  ]);
  await press(page, 'Check the file');
  await press(page, 'Import');
  await seen(page.getByText('The whole file was imported'));
  await expectSound(page, 'statement-narrow');
  await world.advance(DESTROY_AT);

  await page.goto(`${world.url}/#/`);
  await seen(item(page, '2 lines of bank statements wait').getByRole('link'));
  await expectSound(page, 'overview-receipts');
  await follow(item(page, 'Its destruction waits'), 'port-1');
  await follow(page.getByRole('note'), 'Go to the unmatched receipts');
  const takenBack = page.getByRole('region', { name: 'Taken back by the bank' });
  await seen(takenBack.getByText('-70.00 CNY'));
  expect(await takenBack.getByRole('button').allInnerTexts()).toEqual(['Dismiss']);
  await expectSound(page, 'receipts-narrow');

  const viewer = await open(await withKey(world, 'viewer'), '/receipts', { locale: 'zh-CN' });
  await seen(viewer.getByText('与向其催缴的金额一致'));
  await expectSound(viewer, 'receipts-viewer-zh');
  expect(await viewer.getByRole('tabpanel').getByRole('button').count()).toBe(0);
  expect(await viewer.getByRole('link', { name: '导入银行对账单' }).count()).toBe(0);

  await press(page, 'Book on Customer acme');
  await submit(page, 'Book');
  const customer = await open(await withToken(world), '/statement');
  await customer.getByLabel('Language').selectOption('ja');
  await seen(customer.getByText('お振込みによるご入金', { exact: true }));
  expect(await world.state()).toBe('active');
});
