import { openWorld } from '../support/world.js';
import { ALL_OPEN, HALF_HOUR, START } from './calendar.js';
import { forEach } from './for-each.js';
import { addHouseBook } from './house-book.js';
import { look, readArchive } from './look.js';
import { openStory, playDay } from './story.js';
import { iso, ms } from './units.js';

/** Few enough that none waits long for a database connection. */
const CLIENTS = 8;

/** Faults begin and end only while the clock stands, so that every retry has a known time. */
function applyFaults({ mailbox, provisioner }, customers, now) {
  for (const customer of customers) {
    customer.faults = customer.faults.filter(({ until }) => ms(until) > now);
  }
  const faults = customers.flatMap(({ faults }) => faults);
  const failing = new Set(faults.map(({ resourceId }) => resourceId));
  mailbox.modes = new Map(faults.map(({ address, mode }) => [address, mode]));
  provisioner.answer = (request) => {
    request.confirmed = !failing.has(request.data.resourceId);
    return request.confirmed ? 204 : 503;
  };
}

/** Plays the stories side by side in one world, and leaves the facts with their customers. */
export async function play(stories, calendar) {
  // So many debtors at once would engage the automatic brake, and tie the stories together.
  const env = { GRACELINE_BRAKE: 'off', GRACELINE_LOG_LEVEL: 'silent' };
  const world = await openWorld({ start: iso(START), env });
  const customers = stories.flatMap((story) => story.customers);
  let braked = false;
  let closed = ALL_OPEN;

  // A jump has no stops on the way, so all that it sends is sent at `at`.
  async function stopAt(at, kind) {
    const { nextDueAt } = await world.advance(iso(at), { outage: true });
    await look(world, customers, { at, kind, braked, closed });
    return ms(nextDueAt) ?? Infinity;
  }

  async function act(at) {
    const actions = new Map();
    await forEach(stories, CLIENTS, async (story) => {
      const action = await playDay(world, story, at).catch((cause) => {
        throw new Error(`Story ${story.seed} was refused on ${iso(at)}`, { cause });
      });
      for (const customer of story.customers) actions.set(customer, action);
    });
    applyFaults(world, customers, at);
    const nextDueAt = await stopAt(at, 'people');
    for (const [{ id, moments }, action] of actions) {
      moments.at(-1)[action?.accountId === id ? 'action' : 'neighboursAction'] = action;
    }
    return nextDueAt;
  }

  try {
    applyFaults(world, customers, START);
    await addHouseBook(world);
    await forEach(stories, CLIENTS, (story) => openStory(world, story, START));
    for (const day of calendar) {
      await stopAt(day.late ? day.at + HALF_HOUR : day.at, 'clock');
      if (day.late) continue;
      let nextDueAt = await act(day.at);
      if (day.braked !== braked) {
        braked = day.braked;
        await world.post(braked ? '/brake/pull' : '/brake/release', { reason: 'A doubtful bill' });
        nextDueAt = await stopAt(day.at, 'brake');
      }
      if (day.closed) {
        closed = day.closed;
        await world.ok('PUT', '/calendar', closed);
        nextDueAt = await stopAt(day.at, 'calendar');
      }
      // A late day leaves deadlines on the half hour.
      if (nextDueAt <= day.at + HALF_HOUR) await stopAt(day.at + HALF_HOUR, 'clock');
    }
    await forEach(customers, CLIENTS, async (each) =>
      Object.assign(each, await readArchive(world, each)),
    );
  } finally {
    await world.close();
  }
}
