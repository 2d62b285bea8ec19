import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { startWorld } from '../support/world.js';
import { expectSound, gone, NARROW, seen, useBrowser } from './support/browser.js';

const open = useBrowser();

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const row = (scope, name) => scope.getByRole('row', { name });

test('a price book is read, downloaded, refused with its faults, added as a version, and copied', async () => {
  const world = await startWorld();
  const page = await open(world, '/settings/price-books');
  await page.getByRole('link', { name: '2025 tariff' }).click();
  await seen(row(page, '10GE 5,000 CNY 11,000 CNY'));
  await expectSound(page, 'price-book');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download as JSON' }).click(),
  ]);
  const book = JSON.parse(await readFile(await download.path(), 'utf8'));
  expect(book).toEqual(await world.get('/price-books/direct-connect-2025'));

  await page.getByRole('link', { name: 'All price books' }).click();
  await button(page, 'Add from a file').click();
  const add = async (text) => {
    const file = { name: 'book.json', mimeType: 'application/json', buffer: Buffer.from(text) };
    await page.locator('input[type=file]').setInputFiles(file);
    await button(page, 'Add').click();
  };
  const priced = (price) => {
    book.tariffs.port.occupancy[0].monthlyBySize['10GE'] = price;
    return JSON.stringify({ ...book, from: '2026-03' });
  };
  await add('{"id":');
  await seen(page.getByText('not valid JSON'));
  await add(priced('-1'));
  await seen(page.getByText('tariffs.port.occupancy.0.monthlyBySize.10GE'));
  await expectSound(page, 'price-book-faults');
  await add(priced('5500'));
  await seen(row(page, '10GE 5,500 CNY'));
  await page.getByLabel('Version').selectOption({ label: 'First version' });
  await seen(row(page, '10GE 5,000 CNY'));

  await page.getByRole('link', { name: 'Copy' }).click();
  await fill(page, { Id: 'direct-connect-2019', Name: 'Mine' });
  await seen(page.getByText('This id is taken'));
  await fill(page, { Id: 'mine' });
  await page.getByLabel('10GE', { exact: true }).first().fill('5500');
  await page.getByRole('region', { name: 'Gateway' }).getByLabel('On sale').uncheck();
  await button(page, 'Preview').click();
  await button(page, 'Save').click();
  await seen(page.getByRole('heading', { name: 'Mine' }));
  delete book.tariffs.gateway;
  expect(await world.get('/price-books/mine')).toEqual({ ...book, id: 'mine', name: 'Mine' });
});

async function fill(within, fields) {
  for (const [label, value] of Object.entries(fields)) {
    const field = within.getByLabel(new RegExp(`^${label}( \\*)?$`));
    await (value.option ? field.selectOption(value.option) : field.fill(value));
  }
}

test('an empty install gets to a first bill on its own product, and previews a rise', async () => {
  const world = await startWorld({ start: '2026-01-31 09:00' });
  const page = await open(world, '/settings/price-books');
  const press = (name) => button(page, name).click();
  const follow = (name) => page.getByRole('link', { name, exact: true }).click();
  const group = (name) => page.getByRole('group', { name, exact: true });

  await follow('New price book');
  await fill(page, { Id: 'colo', Name: 'Colocation', Currency: 'eur', 'Small debt': '5' });
  await fill(page, { 'Id of a new product': 'rack' });
  await press('Add a product');
  await fill(group('rack'), { Name: 'Full rack', 'Monthly price': '620,00', 'Set-up fee.*': '10' });
  await page.getByLabel('Has its own periods').check();
  await fill(page, {
    Protection: '30',
    Isolation: '60',
    'Unit of: Isolation': { option: 'Hours' },
  });
  await press('Add a tax');
  await fill(group('Tax 1'), { Name: 'VAT', Rate: '19' });
  await press('Preview');
  await seen(group('rack').getByText('must be a decimal'));
  await seen(page.getByRole('alert').getByText('rack · Monthly price: must be a decimal'));
  await expectSound(page, 'editor-refused');
  await page.reload();
  await fill(page, { 'Monthly price': '1.200' });
  await seen(page.getByText('If it marks thousands, type 1200.'));
  await fill(page, { 'Monthly price': '620.00' });
  await press('Preview');
  await seen(page.getByText('no bills for 2025-12 to compare'));
  await press('Save');
  await seen(page.getByText('30 days of protection, then 60 hours of isolation'));
  await seen(page.getByText('up to 5 EUR is carried forward'));

  await follow('Accounts');
  await press('New account');
  await fill(page.getByRole('dialog'), {
    'Account name': 'Acme',
    ID: 'acme',
    'Price book': { option: 'colo' },
    Name: 'Ada',
    Email: 'ada@customer.example',
  });
  await press('Create account');
  await press('Order');
  await fill(page, { Product: { option: 'rack' }, Quantity: '2' });
  // Two set-up fees of 10, with 19% on top.
  await seen(page.getByText('It needs 23.80 EUR more'));
  await world.pay('23.80');
  await page.getByRole('radio', { name: 'Order and activate' }).check();
  await press('Order and activate');
  await gone(page.getByRole('dialog'));
  await press('+1 day');
  await page.getByRole('tab', { name: 'Bills' }).click();
  await follow('2026-01');
  // Two racks at 620 for 1 day of 31 are 40.00, and 19% of that is 7.60.
  await seen(page.getByText('1/31 × 2 × 620.00'));
  await seen(page.getByText('47.60 EUR'));
  await page.getByText('Full rack ·').getByRole('link').click();
  await seen(page.getByRole('heading', { name: 'History' }));
  expect(await button(page, 'Delete samples').count()).toBe(0);

  await page.goto(`${world.url}/#/settings/price-books?book=colo`);
  await follow('New version');
  await fill(page, { 'Monthly price': '775' });
  await press('Preview');
  await seen(row(page, /^Acme .* \+11.90 EUR 47.60 EUR 59.50 EUR/));
  await fill(page, { Rate: '20' });
  await seen(page.getByText('Preview it again'));
  expect(await button(page, 'Save').isDisabled()).toBe(true);
  await press('Preview');
  await seen(row(page, 'Total +12.40 EUR 47.60 EUR 60.00 EUR'));
  await page.setViewportSize(NARROW);
  await expectSound(page, 'editor-preview-narrow');
  await page.route('**/v1/price-books', (route) => route.abort(), { times: 1 });
  await press('Save');
  await seen(page.getByText('cannot be reached'));
  await press('Save');
  await seen(row(page, 'Monthly price 775 EUR'));
  expect((await world.get('/price-books/colo?period=2026-03')).from).toBe('2026-03');
});
