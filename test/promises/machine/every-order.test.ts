import { expect, onTestFinished, test } from 'vitest';
import { resourceMachine } from '../../../libs/lifecycle/src/machine/resource.machine.js';
import { CALENDARS, dateOf, hoursOf, Spell } from './spell.js';
import { Breach } from './witness.js';

const DEPTH = Number(process.env.SEARCH_DEPTH ?? 4);
const FOR_EVER = 2000;

const nextStep = ({ resource: { state, isolateAt, destroyAt } }) =>
  hoursOf(state === 'protection' ? isolateAt : destroyAt);

const toNextStep = (offset, outage) => (spell) => {
  const end = (nextStep(spell) ?? -Infinity) + offset;
  return end > spell.now && spell.runTo(end, outage);
};

const toggle = (field) => (spell) => {
  spell[field] = !spell[field];
  spell.deliver();
  spell.confirm();
};

const until = (type, hours) => (spell) =>
  spell.send({ type, until: hours ? dateOf(spell.now + hours) : null });

/** Each returns false if it does not fit. */
const EVENTS = {
  'wait 30 h': (spell) => spell.runTo(spell.now + 30),
  'wait until 2 h before the step': toNextStep(-2),
  'wait for the step': toNextStep(0),
  'outage until 30 min after the step': toNextStep(0.5, true),
  'outage of 200 h': (spell) => spell.runTo(spell.now + 200, true),
  charge: (spell) => spell.charge(),
  'pay the oldest debt': (spell) => spell.arrears !== null && spell.pay(1),
  'pay all': (spell) =>
    spell.debts.length > spell.paid + 1 && spell.pay(spell.debts.length - spell.paid),
  reverse: (spell) => spell.lastPayment !== null && spell.reverse(),
  hold: until('hold'),
  'hold for 10 h': until('hold', 10),
  'end the hold': (spell) => spell.send({ type: 'end_hold' }),
  'exempt for 10 h': until('exempt', 10),
  'extend by 1 h': (spell) => spell.send({ type: 'extend', hours: 1 }),
  'extend by 300 h': (spell) => spell.send({ type: 'extend', hours: 300 }),
  restore: (spell) => spell.send({ type: 'restore', hours: 30, arrears: spell.arrears }),
  isolate: (spell) => spell.send({ type: 'isolate' }),
  'pull or release the brake': toggle('braked'),
  'mail fails or recovers': toggle('mailWorks'),
  'provisioner fails or recovers': toggle('networkWorks'),
  'a receipt comes or is dismissed': toggle('receiptWaits'),
  'correct the address': (spell) => void (spell.address += 1),
};

/** Where the search starts, so that its depth is spent near both steps. */
const OPENINGS = [
  ['charge'],
  ['charge', 'wait for the step', 'charge', 'wait until 2 h before the step'],
];

// Left alone, the isolation is on a Monday at 09:00 and the destruction on the Friday.
const CALENDAR_EVENTS = {
  'close Monday, Friday and Sunday': (spell) => spell.close('monday friday sunday'),
  'close Tuesday and Saturday': (spell) => spell.close('tuesday saturday'),
  'close all but Wednesday, unreviewed': (spell) =>
    spell.close('monday tuesday thursday friday saturday sunday', false),
  'open every day': (spell) => spell.close(''),
  'outage until 20 h after the step': toNextStep(20, true),
  'extend by 14.5 h, to just before midnight': (spell) =>
    spell.send({ type: 'extend', hours: 14.5 }),
};
const ALL_EVENTS = { ...EVENTS, ...CALENDAR_EVENTS };

/** The isolation would fall on a closed day, or the destruction falls on the eve of one. */
const CALENDAR_OPENINGS = [
  ['close Monday, Friday and Sunday', ...OPENINGS[0]],
  ['close Tuesday and Saturday', ...OPENINGS[1]],
];

function play(spell, event) {
  const next = spell.copy();
  if (ALL_EVENTS[event](next) === false) return null;
  next.runTo(next.now);
  return next;
}

/** Tries every order of events, and lets each story that they make run on to its end. */
function search(depth, openings = OPENINGS, events = EVENTS) {
  const seen = new Set();
  const ends = { destroying: 0, active: 0, waiting: 0 };
  let level = openings.map((story) => ({ story, spell: story.reduce(play, new Spell()) }));
  for (let left = depth; left > 0; left -= 1) {
    level = level.flatMap(({ story: before, spell: from }) =>
      Object.keys(events).flatMap((event) => {
        const story = [...before, event];
        try {
          const spell = play(from, event);
          if (!spell || seen.size === seen.add(JSON.stringify(spell)).size) return [];
          ends[endOf(spell.copy())] += 1;
          return left > 1 && spell.resource.state !== 'destroying' ? [{ story, spell }] : [];
        } catch (error) {
          if (error instanceof Breach) error.message += `, after: ${story.join('; ')}`;
          throw error;
        }
      }),
    );
  }
  return { states: seen.size, ...ends };
}

function endOf(spell) {
  spell.runTo(spell.now + FOR_EVER);
  spell.runTo(spell.now + FOR_EVER);
  const { state, heldSince } = spell.resource;
  if (state === 'destroying' || (state === 'active' && !spell.arrears)) return state;
  if (spell.receiptWaits && state === 'isolated') return 'waiting';
  if (heldSince || spell.braked || !spell.mailWorks || !spell.networkWorks) return 'waiting';
  throw new Breach('0: a debtor whom nothing protects is never destroyed');
}

test(`no order of ${DEPTH} events breaks promises 1 to 3 or 7`, { timeout: 3_600_000 }, () => {
  const found = search(DEPTH);
  if (process.env.SEARCH_DEPTH) console.log(found);
  for (const end of ['destroying', 'active', 'waiting']) expect(found[end]).toBeGreaterThan(100);
});

test.each([
  ['guards', 'stepTooSoon', /^[12]: .* (young debt|ask was paid)/],
  ['guards', 'brakedForLong', /^2: .* long wait/],
  ['guards', 'unwarned', /^3: /],
  ['guards', 'mayHavePaid', /^7: /],
  ['guards', 'destructionDue', /^0: /],
  ['actions', 'outdateWarnings', /^3: /],
])('without one of the machine’s %s, %s, the search finds a breach', (kind, name, promise) => {
  const rules = resourceMachine.implementations[kind];
  const rule = rules[name];
  rules[name] = () => false;
  onTestFinished(() => void (rules[name] = rule));
  expect(() => search(4)).toThrow(promise);
});

// One event fewer, since the calendar is the first and there are more to choose from.
const searchCalendars = () => search(DEPTH - 1, CALENDAR_OPENINGS, ALL_EVENTS);

test('nor under a calendar, whose closed days see no step', { timeout: 3_600_000 }, () => {
  const found = searchCalendars();
  if (process.env.SEARCH_DEPTH) console.log(found);
  for (const end of ['destroying', 'active', 'waiting']) expect(found[end]).toBeGreaterThan(100);
});

test.each([
  ['isolationOnClosedDay', /^calendar: isolated on a closed day/],
  ['destructionOnClosedDay', /^calendar: destroying on a closed day/],
  ['deadlineOnClosedDay', /^calendar: a deadline on a closed day/],
])('without the guard %s, the search under a calendar finds a breach', (name, breach) => {
  const { guards } = resourceMachine.implementations;
  const guard = guards[name];
  guards[name] = () => false;
  onTestFinished(() => void (guards[name] = guard));
  expect(searchCalendars).toThrow(breach);
});

test('if deadlines are not moved off closed days, the search finds a breach', () => {
  CALENDARS.set('tuesday saturday', (instant) => instant);
  onTestFinished(() => CALENDARS.clear());
  expect(searchCalendars).toThrow(/^calendar: a deadline on a closed day/);
});
