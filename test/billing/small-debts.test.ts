import { expect, onTestFinished, test } from 'vitest';
import { PORT } from '../support/api.js';
import { deadlines } from '../support/stories.js';
import { shanghai } from '../support/times.js';
import { startWorld } from '../support/world.js';

/** A port costs 100.00 a month, and a rack only its set-up fee of 0.50. */
const addBook = (world, id: string, smallDebt: string, from?: string) =>
  world.post('/price-books', {
    id,
    name: id,
    from,
    smallDebt,
    currency: 'CNY',
    timeZone: 'Asia/Shanghai',
    regions: { all: ['beijing'] },
    tariffs: { port: { occupancy: [{ regions: ['all'], monthlyBySize: { '10GE': '100' } }] } },
    products: { rack: { name: 'Rack', monthly: '0', setupFee: '0.50' } },
  });

/** The account's port has the account's id. */
async function openWithPort(world, id: string, priceBook = 'own', fields = {}) {
  await world.openAccount(id, { priceBook, ...fields });
  await world.activate(id, PORT, id);
}

const lastMail = async (world, id: string) =>
  (await world.list(`/contacts/${id}-creator/inbox`)).at(-1);
const types = async (world, id: string) =>
  (await world.notices(undefined, id)).map(({ type }) => type);

test('a small debt neither starts, sustains nor ages arrears, and stays owed', async () => {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  await addBook(world, 'own', '1.00');
  for (const id of ['short', 'late', 'ahead', 'undone']) await openWithPort(world, id);
  await openWithPort(world, 'terms', 'own', { paymentTermDays: 10 });
  await world.pay('99.00', 'ahead');
  expect(await world.get('/accounts/ahead/forecast')).toMatchObject({
    shortfall: '0.00',
    steps: [],
  });
  expect((await world.get('/accounts/short/forecast')).shortfall).toBe('100.00');

  await world.advance('2026-02-02 09:00');
  expect(await types(world, 'ahead')).toEqual(['bill_issued']);
  expect((await lastMail(world, 'ahead')).body).toMatch(
    /A small unpaid sum of 1.00 CNY is carried forward\.\s+No payment is needed now/,
  );
  expect((await lastMail(world, 'short')).ask.amount).toBe('100.00');
  expect((await world.get('/accounts/short/payment-options')).minimum).toBe('100.00');
  await world.pay('99.50', 'terms');
  const payment = await world.pay('99.50', 'undone');

  await world.advance('2026-02-17 09:00');
  expect(await types(world, 'terms')).toEqual(['bill_issued']);
  await world.post(`/accounts/undone/entries/${payment.id}/reverse`, { reason: 'Returned' });
  expect((await world.account('undone')).arrearsSince).toBe(shanghai('2026-02-01 08:00'));

  await world.pay('98.99', 'short');
  expect(await world.account('short')).toMatchObject({
    amountToClear: '1.01',
    carriedDebt: '0.00',
  });
  await world.pay('0.01', 'short');
  await world.settle();
  expect(world.commands('short')).toEqual(['suspend', 'resume']);
  expect(await world.account('short')).toMatchObject({
    balance: '-1.00',
    arrearsSince: null,
    amountToClear: '0.00',
    carriedDebt: '1.00',
    smallDebt: '1.00',
  });

  await world.openAccount('new', { priceBook: 'own' });
  await world.post('/accounts/new/resources', {
    id: 'rack',
    kind: 'service',
    spec: { product: 'rack' },
  });
  expect((await world.refusal('POST', '/resources/rack/approve'))[1]).toBe('insufficient_balance');

  await world.advance('2026-03-02 09:00');
  expect(await world.account('ahead')).toMatchObject({
    amountToClear: '101.00',
    arrearsSince: shanghai('2026-03-01 08:00'),
  });
  expect(await deadlines(world, 'ahead')).toEqual(['2026-03-16 08:00', '2026-03-31 08:00']);
  await world.pay('98.99', 'late');
  expect(await deadlines(world, 'late')).toEqual(['2026-02-16 08:00', '2026-03-03 08:00']);
  await world.pay('0.01', 'late');
  expect((await world.account('late')).owingSince).toBe(shanghai('2026-03-01 08:00'));
  expect(await deadlines(world, 'late')).toEqual(['2026-02-16 08:00', '2026-03-31 08:00']);

  // The newer charge is an hour younger, so only the paid ask moves the isolation this far.
  await world.activate('new', PORT, 'new');
  await world.charge('50.00', 'new');
  await world.advance('2026-03-02 10:00');
  await world.charge('30.00', 'new');
  await world.pay('49.00', 'new');
  expect((await deadlines(world, 'new'))[0]).toBe('2026-03-20 09:00');
});

test('an account follows the version and the book in force', async () => {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  await addBook(world, 'own', '0');
  await addBook(world, 'strict', '0');
  await addBook(world, 'later', '0');
  await addBook(world, 'later', '2.00', '2026-02');
  await addBook(world, 'later', '0.10', '2026-03');
  for (const id of ['cut', 'leaves']) await openWithPort(world, id);
  await openWithPort(world, 'joins', 'strict');
  await world.post(
    '/imports/accounts',
    'id,name,priceBook,creatorName,creatorEmail\nloaded,Loaded,later,Ann,ann@customer.example\n',
  );
  await world.ok('PATCH', '/accounts/joins', { priceBook: 'later' });
  await world.ok('PATCH', '/accounts/leaves', { priceBook: 'strict' });
  await world.pay('98.00', 'joins');
  for (const id of ['cut', 'leaves']) await world.charge('0.50', id);

  await world.advance('2026-01-20 09:00');
  await addBook(world, 'own', '1.00', '2026-01');
  await world.settle();
  for (const id of ['cut', 'leaves']) {
    expect(world.commands(id)).toEqual(['suspend', 'resume']);
    expect(await lastMail(world, id)).toMatchObject({
      type: 'arrears_cleared',
      body: expect.stringContaining('0.50 CNY is carried forward'),
    });
  }
  expect((await world.get('/accounts/leaves/forecast')).steps[0].at).toBe(
    shanghai('2026-02-01 00:00'),
  );
  expect((await world.get('/accounts/joins/forecast')).steps).toEqual([]);

  await world.advance('2026-02-01 08:00');
  expect(await deadlines(world, 'leaves')).toEqual(['2026-02-16 00:00', '2026-03-03 00:00']);
  expect(await types(world, 'joins')).toEqual(['bill_issued']);
  expect((await world.account('loaded')).smallDebt).toBe('2.00');

  await world.activate('loaded', PORT, 'loaded');
  await world.charge('1.50', 'loaded');
  await world.advance('2026-03-05 09:00', { outage: true });
  expect(await world.account('loaded')).toMatchObject({
    smallDebt: '0.10',
    amountToClear: '101.50',
    arrearsSince: shanghai('2026-03-05 09:00'),
  });
  expect(await world.sql('SELECT FROM small_debt_reviews')).toEqual([]);

  // A version waits for no account, and a deadline that gets there before the review cuts nobody.
  await world.pay('100.00', 'loaded');
  const holder = await world.connect();
  onTestFinished(() => holder.end());
  await holder.query(`BEGIN; SELECT FROM accounts WHERE id = 'loaded' FOR NO KEY UPDATE`);
  await addBook(world, 'later', '5.00', '2026-03');
  await holder.query(`DELETE FROM small_debt_reviews WHERE account_id = 'loaded'; COMMIT`);
  await world.advance('2026-03-20 09:00', { outage: true });
  expect([await world.state('loaded'), world.commands('loaded')]).toEqual(['active', []]);
});
