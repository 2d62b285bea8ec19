import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEDICATED, PORT, SHARED } from './support/api.js';
import { HOUR, Model, SIGNS, sum, TERMS } from './support/model.js';
import { shanghai } from './support/times.js';
import { openWorld } from './support/world.js';

// To explore further: PROPERTY_SEED=7 PROPERTY_RUNS=200 npx vitest run test/arrears.property.test.ts
const SEED = Number(process.env.PROPERTY_SEED ?? 20260110);
const RUNS = Number(process.env.PROPERTY_RUNS ?? 12);
// Far more than the runs need. What is left goes to shrinking a failure.
const TIME_LIMIT = RUNS * 15_000;

const START = '2026-01-10 09:00';
const ACCOUNTS = ['acme', 'globex'];
const CONDITION_AFTER = { suspend: 'suspended', resume: 'running', destroy: 'destroyed' };

const iso = (time) => (time === null ? null : new Date(time).toISOString());
const yuan = (fen) => (fen / 100).toFixed(2);
const fen = (yuan) => Number(yuan.replace('.', ''));
const pick = (items, index) => items[index % items.length];

const anyIndex = fc.nat(11);
const anyAmount = fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 6000_00 }));
const anyOrder = fc.constantFrom(PORT, SHARED, DEDICATED);

async function enter({ world, model, account }, type, amount) {
  await world.enter(type, yuan(amount), account.id);
  model.enter(account, type, amount);
}

async function advance({ world, model }, to, outage) {
  await world.advance(iso(to), { outage });
  model.advance(to, outage);
}

/** Each is done to the service and to the model. A new kind of action needs only an entry here. */
const ACTIONS = {
  enter: {
    weight: 3,
    fields: { type: fc.constantFrom(...Object.keys(SIGNS)), amount: anyAmount },
    run: (both, { type, amount }) => enter(both, type, amount),
  },
  crossTheLine: {
    weight: 3,
    fields: { miss: fc.constantFrom(0, 0, 1) },
    // To the fen: out of arrears or into them, or one fen short of that.
    async run(both, { miss }) {
      const { amountToClear, balance, creditLimit } = both.account;
      const amount = (amountToClear || balance + creditLimit + 1) - miss;
      if (amount > 0) await enter(both, amountToClear ? 'payment' : 'charge', amount);
    },
  },
  setCreditLimit: {
    weight: 2,
    fields: { limit: fc.oneof(fc.constantFrom(0, 'the debt'), anyAmount) },
    async run({ world, model, account }, { limit }) {
      const amount = limit === 'the debt' ? Math.max(0, -account.balance) : limit;
      await world.ok('PATCH', `/accounts/${account.id}`, { creditLimit: yuan(amount) });
      model.setCreditLimit(account, amount);
    },
  },
  register: {
    weight: 3,
    fields: { order: anyOrder },
    async run({ world, model, account }, { order }) {
      const id = `resource-${model.resources.length}`;
      const ports = account.resources.filter(({ kind, isLive }) => kind === 'port' && isLive);
      const parent = order === DEDICATED ? ports[0] : undefined;
      const fields = { id, ...order, parentId: parent?.id, activatedAt: iso(model.now) };
      await world.post(`/accounts/${account.id}/resources`, fields);
      model.register(account, id, order.kind, parent);
    },
  },
  delete: {
    weight: 1,
    fields: { index: anyIndex },
    async run({ world, model, account }, { index }) {
      const resource = pick(account.resources, index);
      const { status } = await world.request('DELETE', `/resources/${resource.id}`, {});
      expect(status).toBe(model.delete(account, resource) ? 200 : 409);
    },
  },
  override: {
    weight: 6,
    fields: {
      type: fc.constantFrom('hold', 'exempt', 'extend', 'restore', 'restore', 'isolate', 'destroy'),
      hours: fc.integer({ min: 1, max: 500 }),
      index: anyIndex,
      onAccount: fc.boolean(),
    },
    async run({ world, model, account }, { type, hours, index, onAccount }) {
      const resource = onAccount && type !== 'destroy' ? undefined : pick(account.resources, index);
      const path = resource ? `/resources/${resource.id}` : `/accounts/${account.id}`;
      const fields = { extend: { hours }, restore: { hours }, destroy: { confirm: resource?.id } };
      const { status, body } = await world.request('POST', `${path}/overrides`, {
        type,
        reason: 'Why not',
        ...fields[type],
      });
      expect(status).toBe(model.override(account, resource, type, hours, body.id) ? 201 : 409);
    },
  },
  endOverride: {
    weight: 4,
    fields: { index: anyIndex },
    async run({ world, model, account }, { index }) {
      const cover = pick(account.covers, index);
      if (!cover) return;
      await world.ok('DELETE', `/overrides/${cover.id}`);
      model.end(account, cover);
    },
  },
  wait: {
    weight: 2,
    fields: { hours: fc.integer({ min: 1, max: 45 * 24 }), outage: fc.boolean() },
    run: (both, { hours, outage }) => advance(both, both.model.now + hours * HOUR, outage),
  },
  goToDeadline: {
    weight: 8,
    fields: {
      index: fc.constantFrom(0, 0, 0, 1, 2),
      // The rules turn at the deadline, and again an hour after it.
      offset: fc.constantFrom(-1, 0, 1, HOUR, HOUR + 1),
      outage: fc.boolean(),
    },
    run: (both, { index, offset, outage }) =>
      advance(both, pick(both.model.deadlines, index) + offset, outage),
  },
};

const anyAction = fc.oneof(
  ...Object.entries(ACTIONS).map(([name, { weight, fields }]) => ({
    weight,
    arbitrary: fc.record({
      name: fc.constant(name),
      accountId: fc.constantFrom(...ACCOUNTS),
      ...fields,
    }),
  })),
);

const networkCondition = (world, id) => CONDITION_AFTER[world.commands(id).at(-1)] ?? 'running';

async function observe(world, id) {
  const [account, entries, resources] = await Promise.all([
    world.account(id),
    world.list(`/accounts/${id}/entries`),
    world.list(`/accounts/${id}/resources`),
  ]);
  return { account, entries, resources };
}

/** These hold whatever the model says. */
function expectInvariants(world, { account, entries, resources }) {
  const ledger = sum(entries.map(({ type, amount }) => SIGNS[type] * fen(amount)));
  expect(fen(account.balance), "the ledger's sum").toBe(ledger);
  if (ledger + fen(account.creditLimit) < 0) return;
  for (const { id, state } of resources) {
    expect(state, `${id}, out of arrears`).not.toBe('isolated');
    expect(networkCondition(world, id), `${id}, out of arrears`).not.toBe('suspended');
  }
}

function expectAsModelled(world, { account, resources }, expected) {
  expect(account).toMatchObject({
    balance: yuan(expected.balance),
    creditLimit: yuan(expected.creditLimit),
    amountToClear: yuan(expected.amountToClear),
    arrearsSince: iso(expected.arrearsSince),
  });
  expect(resources).toHaveLength(expected.resources.length);
  for (const { id, state, isLive, isolateAt, destroyAt, condition } of expected.resources) {
    expect(resources.find((resource) => resource.id === id)).toMatchObject({
      state,
      ...(isLive && { isolateAt: iso(isolateAt), destroyAt: iso(destroyAt) }),
      enforcement: { desired: condition, confirmed: condition },
    });
    expect(networkCondition(world, id), `${id} on the network`).toBe(condition);
  }
}

/** Judged by the service's own history: both windows ran, and only then did a command go out. */
async function expectNothingDestroyedEarly(world) {
  for (const { type, timestamp, data } of world.provisioner.requests) {
    if (type !== 'resource.destroy' || data.cause !== 'arrears') continue;
    const history = await world.list(`/resources/${data.resourceId}/history`);
    const since = (step) => Date.parse(timestamp) - Date.parse(step.at);
    const began = history.findLast(({ from, to }) => from === 'active' && to === 'protection');
    const { protection, isolation } = TERMS[data.kind];
    expect(since(began)).toBeGreaterThanOrEqual(protection + isolation);
    // An isolation may begin up to an hour late without moving the destruction.
    expect(since(history.findLast(({ to }) => to === 'isolated'))).toBeGreaterThanOrEqual(
      isolation - HOUR,
    );
  }
}

/** Returns the types of the commands that the story caused. */
async function play(actions) {
  // Without email, which no rule modelled here depends on, many more stories fit in the time.
  const world = await openWorld({ start: START, env: { GRACELINE_SMTP_URL: '' } });
  const model = new Model(Date.parse(shanghai(START)), ACCOUNTS);
  try {
    for (const account of model.accounts) {
      await world.openAccount(account.id);
      for (const order of [PORT, SHARED]) {
        await ACTIONS.register.run({ world, model, account }, { order });
      }
    }
    for (const { name, accountId, ...fields } of actions) {
      const account = model.accounts.find(({ id }) => id === accountId);
      await ACTIONS[name].run({ world, model, account }, fields);
      await world.settle();
      for (const expected of model.accounts) {
        const seen = await observe(world, expected.id);
        expectInvariants(world, seen);
        expectAsModelled(world, seen, expected);
      }
    }
    await expectNothingDestroyedEarly(world);
    return world.provisioner.requests.map(({ type, data }) => `${type} for ${data.cause}`);
  } finally {
    await world.close();
  }
}

test(
  'random entries, limits, resources, overrides and clock moves keep the service equal to the model',
  { timeout: TIME_LIMIT + 60_000 },
  async () => {
    const commands = [];
    await fc.assert(
      fc.asyncProperty(fc.array(anyAction, { maxLength: 60, size: 'max' }), async (actions) => {
        commands.push(...(await play(actions)));
      }),
      {
        seed: SEED,
        numRuns: RUNS,
        unbiased: true,
        plugins: [fc.interruptAfterTimeLimit(TIME_LIMIT, { failOnInterrupt: true })],
      },
    );
    // Stories that never got this far would prove nothing.
    expect(commands).toContain('resource.resume for arrears_cleared');
    expect(commands).toContain('resource.destroy for arrears');
    expect(commands).toContain('resource.resume for override');
  },
);
