import { expect, test } from 'vitest';
import { deadlines, portInArrears } from '../support/stories.js';
import { inShanghai, shanghai } from '../support/times.js';
import { startWorld } from '../support/world.js';

const close = (world, closedDates = [], closedWeekdays = []) =>
  world.ok('PUT', '/calendar', { closedDates, closedWeekdays });

const told = async (world, type) => (await world.notices(type)).map(({ at }) => inShanghai(at));

test('steps that would fall on closed days are told, foreseen and taken on open ones', async () => {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  expect(await world.get('/calendar')).toEqual({ closedDates: [], closedWeekdays: [] });
  const calendar = { closedDates: ['2026-02-16', '2026-02-17'], closedWeekdays: ['thursday'] };
  await close(world, ['2026-02-17', '2026-02-16', '2026-02-17'], ['thursday']);
  const week = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
  for (const [body, field] of [
    [{ closedDates: ['2026-02-29'] }, 'closedDates.0'],
    [{ closedDates: ['17/02/2026'] }, 'closedDates.0'],
    [{ closedDates: Array(1001).fill('2026-02-17') }, 'closedDates'],
    [{ closedWeekdays: ['sun'] }, 'closedWeekdays.0'],
    [{ closedWeekdays: week }, 'closedWeekdays'],
  ]) {
    expect(await world.refusal('PUT', '/calendar', body)).toEqual([422, 'invalid_input', field]);
  }
  expect(await world.get('/calendar')).toEqual(calendar);

  await world.openAccount();
  await world.activate();
  // The bill of 1 February would isolate on the 16th. 15 days after the 18th is a Thursday.
  const moved = ['2026-02-18 08:00', '2026-03-06 08:00'];
  await world.advance('2026-01-20 00:00');
  const { steps } = await world.get('/accounts/acme/forecast');
  expect(steps.slice(-2).map(({ at }) => inShanghai(at))).toEqual(moved);
  await world.advance('2026-02-01 08:00');
  expect(await deadlines(world)).toEqual(moved);
  const [first] = await world.notices('arrears_started');
  expect(first.ask.payBy).toBe(shanghai(moved[0]));

  const preview = await world.override('extend', { hours: 24, dryRun: true });
  expect(preview.resources[0].isolateAt).toBe(shanghai('2026-02-20 08:00'));

  await world.advance('2026-03-06 08:00');
  expect(await told(world, 'isolation_warning')).toEqual(['2026-02-15 08:00', '2026-02-17 08:00']);
  expect(await told(world, 'isolated')).toEqual([moved[0]]);
  expect(await told(world, 'destruction_warning')).toEqual([
    '2026-03-03 08:00',
    '2026-03-05 08:00',
  ]);
  expect(await told(world, 'destroyed')).toEqual([moved[1]]);
  expect(await told(world, 'deadline_changed')).toEqual([]);
});

test('a calendar that changes in arrears only ever puts steps off, and says so once', async () => {
  const world = await portInArrears();
  const changes = async () => {
    await world.settle();
    return [...(await deadlines(world)), (await told(world, 'deadline_changed')).length];
  };
  await close(world, ['2026-01-16']);
  const moved = ['2026-01-17 09:00', '2026-02-01 09:00', 1];
  expect(await changes()).toEqual(moved);
  await close(world, ['2026-01-16', '2026-01-20']);
  expect(await changes()).toEqual(moved);
  await close(world);
  expect(await changes()).toEqual(moved);

  // The step comes before the sweeper has reviewed the account.
  await world.advance('2026-01-17 08:59');
  await close(world, ['2026-01-17', '2026-01-19']);
  await world.sql('DELETE FROM reviews');
  await world.advance('2026-01-17 09:00');
  expect(await changes()).toEqual(['2026-01-18 09:00', '2026-02-02 09:00', 2]);

  // The service is down on the open day, and back on a closed one.
  await world.advance('2026-01-19 11:00', { outage: true });
  expect(await changes()).toEqual(['2026-01-20 11:00', '2026-02-04 11:00', 3]);
  expect(world.commands()).toEqual([]);

  // Neither an admin nor a resume waits.
  await world.override('isolate');
  await world.settle();
  await world.pay();
  await world.settle();
  expect(world.commands()).toEqual(['suspend', 'resume']);
});
