import { DEDICATED, PORT, SHARED } from '../support/api.js';
import { ACTIONS } from './actions.js';
import { diceFor } from './dice.js';
import { HOUSE_BOOK, PRODUCTS, SMALL_DEBT } from './house-book.js';
import { DAY, HOUR, iso, yuan } from './units.js';

const METERED = { ...DEDICATED, spec: { ...DEDICATED.spec, gatewayRegion: 'guangzhou' } };
const PUBLISHED_HOURS = { port: 360, dedicated_channel: 360, shared_channel: 168, service: 360 };
const service = (product, spec = {}) => ({ kind: 'service', spec: { product, ...spec } });
const TRANSIT = service('transit', { commitMbps: 10 });

const ORDERS = [
  [PORT],
  [PORT],
  [PORT],
  [PORT],
  [SHARED],
  [PORT, SHARED],
  [METERED],
  [METERED],
  [service('rack')],
  [service('cage'), service('cable')],
  [TRANSIT],
];

/** Kinds of action that are worth seeing together, and would seldom meet by chance. */
const PLOTS = [
  ['extend', 'exempt', 'endOverride'],
  ['hold', 'endOverride'],
  ['failMail', 'restore'],
  ['failMail', 'correctAddress'],
  ['failCommands', 'payAll', 'rescue'],
  ['payAsk', 'reverse'],
  ['suspend', 'payAll', 'endOverride'],
  ['setEnd'],
  ['setEnd', 'failMail', 'correctAddress'],
];

/** An account as the story sets it up. Playing adds its `moments`. */
function customer(dice, id, orders, plot = []) {
  // Mail is most of a story's cost, and the inbox gets every notice anyway.
  const email =
    plot.includes('failMail') || dice.chance(0.12) ? `${id}@customer.example` : undefined;
  const contacts = [{ id, name: id, role: 'creator', email }];
  if (email && dice.chance(0.25)) {
    const second = dice.pick([email.toUpperCase(), `${id}.finance@customer.example`]);
    contacts.push({ id: `${id}.finance`, name: id, role: 'finance_collaborator', email: second });
  }
  const policies = new Map(
    orders.map(({ kind }) => [
      kind,
      dice.chance(kind === 'service' ? 0.25 : 0.7) && {
        protectionHours: dice.pick([0, 24, 48, 96, 120]),
        isolationHours: dice.pick([48, 72, 96, 192]),
      },
    ]),
  );
  const resources = orders.map((order) => {
    const published = PUBLISHED_HOURS[order.kind];
    const policy = policies.get(order.kind);
    const ofProduct = PRODUCTS[order.spec.product]?.policy;
    const windows = policy || ofProduct;
    return {
      id: `${id}.${order.spec.product ?? order.kind}`,
      order,
      policy,
      followsProduct: !policy && Boolean(ofProduct),
      isMetered: order === METERED || order === TRANSIT,
      protection: (windows?.protectionHours ?? published) * HOUR,
      isolation: (windows?.isolationHours ?? published) * HOUR,
    };
  });
  const isOnHouseBook = orders[0].kind === 'service' || dice.chance(0.2);
  const creditLimit = dice.pick([0, 0, 0, 300_00, 3000_00]);
  const paymentTermDays = dice.pick([0, 0, 0, 2, 6, 12]);
  return {
    id,
    contacts,
    resources,
    creditLimit,
    paymentTermDays,
    priceBook: isOnHouseBook ? HOUSE_BOOK : undefined,
    smallDebt: isOnHouseBook ? SMALL_DEBT : 0,
    posted: [],
    lasting: [],
    faults: [],
    moments: [],
  };
}

/** One customer, or a partner and its tenant, and the kinds of thing that happen to them. */
export function storyFor(seed) {
  const dice = diceFor(`story ${seed}`);
  const id = `s${seed}`;
  const orders = dice.pick(ORDERS);
  const isEventful = dice.chance(0.92);
  const plot = isEventful && dice.chance(0.6) ? dice.pick(PLOTS) : [];
  const customers = [customer(dice, id, orders, plot)];
  if (orders[0] === PORT && dice.chance(0.22)) {
    const tenant = customer(dice, `${id}-tenant`, [{ ...SHARED, parentId: `${id}.port` }]);
    customers[0].tenant = tenant;
    customers.push(Object.assign(tenant, { partner: customers[0] }));
  }
  // A few kinds to a story meet each other far more often than all of them would.
  const kinds = Object.keys(ACTIONS).filter(
    (name) => plot.includes(name) || (isEventful && dice.chance(ACTIONS[name].odds)),
  );
  // Never-payers show the house's windows and tolerance running their whole course.
  const neverPays = customers[0].smallDebt > 0 && diceFor(`debtor ${seed}`).chance(0.2);
  return { seed, dice, customers, kinds: neverPays ? ['charge'] : kinds };
}

export async function openStory(world, { customers }, now) {
  for (const { id, contacts, resources, creditLimit, paymentTermDays, priceBook } of customers) {
    await world.openAccount(id, {
      contacts,
      creditLimit: yuan(creditLimit),
      paymentTermDays,
      priceBook,
    });
    for (const { id: resourceId, order, policy } of resources) {
      if (policy) {
        const body = { ...policy, billWhileIsolated: false };
        await world.ok('PUT', `/accounts/${id}/policies/${order.kind}`, body);
      }
      const registration = { id: resourceId, ...order, activatedAt: iso(now) };
      await world.post(`/accounts/${id}/resources`, registration);
    }
  }
}

/** Does at most one thing, so that the looks before and after it show what it did. */
export async function playDay(world, { dice, customers, kinds }, now) {
  // A fault that ends is the day's one thing.
  if (customers.some(({ faults }) => faults.some(({ until }) => until <= iso(now)))) return;
  const customer = dice.pick(customers);
  const { account, resources } = customer.moments.at(-1);
  const resource = dice.pick(Object.values(resources));
  const other = customers.find((each) => each !== customer);
  const scene = { world, dice, now, customer, other, account, resource };

  const fitting = kinds
    .map((name) => ({ name, ...ACTIONS[name] }))
    .filter(({ fits }) => fits(scene));
  const urgent = fitting.filter(({ isUrgent }) => isUrgent?.(scene));
  const deadline = resource.state === 'protection' ? resource.isolateAt : resource.destroyAt;
  const isTense = deadline !== null && Math.abs(deadline - now) <= DAY;
  const isOver = resource.state === 'destroyed' || resource.state === 'deleted';
  const choices = urgent.length > 0 && dice.chance(0.5) ? urgent : fitting;
  const odds = choices === urgent ? 1 : isTense ? 0.5 : isOver ? 0.02 : 0.12;
  if (choices.length === 0 || !dice.chance(odds)) return;

  const { name, run } = dice.pick(choices);
  const facts = await run(scene);
  if (facts) return { name, accountId: customer.id, ...facts };
}
