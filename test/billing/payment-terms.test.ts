import { expect, test } from 'vitest';
import { addTaxedBook, creditNote, statuses } from '../support/invoicing.js';
import { deadlines } from '../support/stories.js';
import { plusMs, shanghai } from '../support/times.js';
import { startWorld } from '../support/world.js';

/** January's 5000.00 has just been billed. */
async function billedOnTerms(paymentTermDays) {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  await world.openAccount('acme', { paymentTermDays });
  await world.activate();
  await world.advance('2026-02-01 08:00');
  return world;
}

const told = async (world) =>
  (await world.notices()).map(({ type, at, ask }) => [type, at, ask?.amount, ask?.payBy]);

test('a bill counts towards arrears only from its due date, with a reminder before', async () => {
  const world = await billedOnTerms(10);
  const dueAt = shanghai('2026-02-11 08:00');
  expect(await world.bill('2026-01')).toMatchObject({ dueAt, status: 'unpaid' });
  expect(await world.account()).toMatchObject({
    balance: '-5000.00',
    notYetDue: '5000.00',
    amountToClear: '0.00',
  });
  expect(world.mailbox.mails[0].text).toContain('Please pay 5,000.00 CNY before 2026-02-11 08:00');
  const { steps, projectedBill } = await world.get('/accounts/acme/forecast');
  expect(steps.map(({ at }) => at)).toEqual(
    ['02-11', '02-26', '03-13'].map((day) => shanghai(`2026-${day} 08:00`)),
  );
  // 26 of February's 28 days.
  expect(projectedBill).toBe('4642.86');

  await world.pay('1000.00');
  await world.advance(plusMs(dueAt, -1));
  expect((await world.account()).arrearsSince).toBeNull();
  await world.advance(dueAt);
  expect(await world.account()).toMatchObject({
    arrearsSince: dueAt,
    owingSince: dueAt,
    notYetDue: '0.00',
  });
  expect(await told(world)).toEqual([
    ['bill_issued', shanghai('2026-02-01 08:00'), '5000.00', dueAt],
    ['payment_reminder', shanghai('2026-02-08 08:00'), '4000.00', dueAt],
    ['arrears_started', dueAt, '4000.00', shanghai('2026-02-26 08:00')],
  ]);
});

test('a bill that is paid or credited in time brings no reminder and no arrears', async () => {
  const world = await billedOnTerms(10);
  await world.pay('4000.00');
  await creditNote(world, '2026-01', '1000.00');
  await world.advance('2026-02-28 08:00');
  expect(await world.account()).toMatchObject({ balance: '0.00', notYetDue: '0.00' });
  expect((await world.notices()).map(({ type }) => type)).toEqual([
    'bill_issued',
    'credit_note_issued',
  ]);
});

test('a bill that is not due neither adds to arrears nor ends them', async () => {
  const world = await billedOnTerms(20);
  await world.advance('2026-03-02 08:00');
  const owing = { arrearsSince: shanghai('2026-02-21 08:00'), amountToClear: '5000.00' };
  expect(await world.account()).toMatchObject({ balance: '-10000.00', ...owing });
  expect(await world.list('/upcoming?days=7')).toMatchObject([{ amountToClear: '5000.00' }]);
  await creditNote(world, '2026-02', '2000.00');
  expect(await world.account()).toMatchObject({ balance: '-8000.00', ...owing });
  expect(await deadlines(world)).toEqual(['2026-03-08 08:00', '2026-03-23 08:00']);

  // February falls due on the 21st, and is then the oldest debt that is left.
  await world.advance('2026-03-22 08:00');
  await world.pay('5000.00');
  expect(await statuses(world)).toEqual(['paid 0.00', 'partly_paid 3000.00']);
  expect((await world.account()).owingSince).toBe(shanghai('2026-03-21 08:00'));
  expect((await world.resource()).destroyAt).toBe(shanghai('2026-04-20 08:00'));
});

test('after an outage, the windows count from the service’s return, and no stale reminder goes', async () => {
  const world = await billedOnTerms(10);
  await world.ok('PATCH', '/accounts/acme', { paymentTermDays: 0 });
  await world.advance('2026-02-20 08:00', { outage: true });
  expect((await world.notices()).map(({ type }) => type)).toEqual([
    'bill_issued',
    'arrears_started',
  ]);
  expect(await deadlines(world)).toEqual(['2026-03-07 08:00', '2026-03-22 08:00']);
  for (const paymentTermDays of [-1, 1.5, 366, '30']) {
    const refusal = await world.refusal('PATCH', '/accounts/acme', { paymentTermDays });
    expect(refusal).toEqual([422, 'invalid_input', 'paymentTermDays']);
  }
});

test('a mail gives an earlier bill its own date, which may start arrears before this one is due', async () => {
  const world = await billedOnTerms(45);
  await world.pay('1000.00');
  await world.advance('2026-03-01 08:00');
  expect(world.mailbox.mails.at(-1).text).toContain(
    'Please pay 4,000.00 CNY of an earlier bill before 2026-03-18 08:00 (Asia/Shanghai). ' +
      'Please pay 5,000.00 CNY before 2026-04-15 08:00',
  );
  expect((await told(world)).at(-1).slice(2)).toEqual(['4000.00', shanghai('2026-03-18 08:00')]);

  await world.advance('2026-03-19 08:00');
  await world.pay();
  await world.settle();
  expect(world.mailbox.mails.at(-1).text).toContain(
    'Please pay the remaining bills by their due dates.',
  );
});

test('a bill that was paid early stays paid, and its money covers nothing else', async () => {
  const world = await billedOnTerms(45);
  await addTaxedBook(world, {});
  await world.ok('PATCH', '/accounts/acme', { paymentTermDays: 7, priceBook: 'taxed' });
  await world.pay('5000.00');
  await world.advance('2026-03-01 08:00');
  expect(await statuses(world)).toEqual(['paid 0.00', 'unpaid 5000.00']);
  expect(world.mailbox.mails.at(-1).text).toContain(
    'Please pay 5,000.00 CNY before 2026-03-08 08:00',
  );
  await world.pay('5000.00');
  await expect(world.activate('port-2')).rejects.toThrow('needs 100.00 CNY more');
  await world.charge('1.00');
  await world.advance('2026-03-17 08:00');
  expect(await statuses(world)).toEqual(['paid 0.00', 'paid 0.00']);
  expect(await world.notices('payment_reminder')).toEqual([]);
});
