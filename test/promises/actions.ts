import { samplesFrom } from '../support/usage.js';
import { JANUARY_CLOSE, START } from './calendar.js';
import { CONTRACT_ACTIONS } from './contract-actions.js';
import { DAY, fen, iso, yuan } from './units.js';

const REASON = { reason: 'The story says so' };
const LIVE = ['active', 'protection', 'isolated'];

const always = () => true;
const inArrears = ({ account }) => account.amountToClear > 0;
const inState =
  (...states) =>
  ({ resource }) =>
    states.includes(resource.state);
const hasMail = ({ customer }) => Boolean(customer.contacts[0].email);
const isMetered = ({ customer }) => customer.resources[0].isMetered;
const isDue = ({ resource, now }) => resource.destroyAt === now + DAY;
const lastDone = ({ moments }) => moments.findLast(({ action }) => action)?.action.name;
const anyAmount = (dice) => dice.pick([1, 100_00, 100_00, 500_00, dice.between(1, 4000_00)]);
/** By how much a payment falls short: often by the tolerance, or by a fen more. */
const shortBy = ({ dice, customer: { smallDebt } }, others) =>
  dice.pick(
    smallDebt ? [0, smallDebt - 1, smallDebt, smallDebt, smallDebt + 1, smallDebt + 1] : others,
  );

/** Any sum, or one that leaves a shortfall of just the tolerance, or of a fen more. */
function chargeable({ dice, account, customer: { smallDebt } }) {
  const toTheEdge = account.balance + account.creditLimit + account.pendingCredit + smallDebt;
  const aims = smallDebt > 0 && toTheEdge >= 0 && dice.chance(0.6);
  return aims ? toTheEdge + dice.pick([0, 1, 1]) : anyAmount(dice);
}

async function enter({ world, customer }, type, amount) {
  if (amount <= 0) return;
  const { id } = await world.enter(type, yuan(amount), customer.id);
  customer.posted.push({ id, type, remaining: amount });
  return { type, amount: yuan(amount) };
}

async function override({ world, dice, customer, resource }, type, fields = {}) {
  const onAccount = !['destroy', 'rescue', 'suspend'].includes(type) && dice.chance(0.3);
  const path = onAccount ? `/accounts/${customer.id}` : `/resources/${resource.id}`;
  const { id } = await world.override(type, fields, path);
  const lasts = ['hold', 'exempt', 'suspend'].includes(type);
  if (lasts) customer.lasting.push({ id, until: fields.until });
  return { overrideId: id, resourceId: onAccount ? undefined : resource.id, ...fields };
}

const someHours = ({ dice }) => ({ hours: 24 * dice.pick([1, 1, 2, 5, 12, 20]) });
const maybeUntil = ({ dice, now }) =>
  dice.chance(0.6) ? { until: iso(now + DAY * dice.pick([1, 1, 2, 4, 9])) } : {};
const standing = ({ customer, now }) =>
  customer.lasting.filter(({ until }) => !until || until > iso(now));

/** January's one busy day. Two hours are enough to make its percentile. */
async function measure({ world, dice, customer, resource }, mbps) {
  const path = `/resources/${resource.id}/bandwidth`;
  const start = START + dice.pick([0, 7000]);
  if (mbps === 0) await world.ok('DELETE', `${path}?from=${iso(START)}&to=${iso(START + DAY / 4)}`);
  else
    await world.post(
      path,
      samplesFrom(iso(start), 24, () => mbps),
    );
  customer.januaryMbps = mbps;
  return { mbps, start: iso(start) };
}

/**
 * `odds` is the share of stories in which the kind can happen, and `isUrgent` marks a rare chance
 * that should seldom be missed. `run` returns what it did, for the judge, or nothing.
 */
export const ACTIONS = {
  charge: {
    odds: 0.9,
    fits: always,
    isUrgent: ({ now }) => now === START,
    run: (scene) =>
      enter(scene, scene.dice.pick(['charge', 'charge', 'refund']), chargeable(scene)),
  },
  paySome: {
    odds: 0.3,
    fits: always,
    run: (scene) => enter(scene, scene.dice.pick(['payment', 'credit']), anyAmount(scene.dice)),
  },
  payAll: {
    odds: 0.5,
    fits: inArrears,
    isUrgent: ({ customer, resource }) =>
      resource.state !== 'protection' && customer.moments.at(-1).failing.includes(resource.id),
    run: (scene) =>
      enter(scene, 'payment', scene.account.amountToClear - shortBy(scene, [0, 0, 1])),
  },
  payAsk: {
    odds: 0.6,
    fits: inArrears,
    // Not always the latest, so that it may be late, or newer debt may have come since.
    async run(scene) {
      const { world, dice, customer } = scene;
      const { items } = await world.get(`/accounts/${customer.id}/notices?order=desc&limit=4`);
      const notice = dice.pick(items.filter(({ ask }) => ask));
      if (!notice) return;
      return enter(scene, 'payment', fen(notice.ask.amount) - shortBy(scene, [0, 0, 0, 1]));
    },
  },
  reverse: {
    odds: 0.4,
    fits: ({ customer }) => customer.posted.some(({ remaining }) => remaining > 0),
    isUrgent: ({ customer }) => lastDone(customer)?.startsWith('pay'),
    async run({ world, dice, customer, other }) {
      const entry = dice.pick(customer.posted.filter(({ remaining }) => remaining > 0).slice(-2));
      const part = dice.chance(0.3) ? dice.between(1, entry.remaining) : undefined;
      const fields = {
        amount: part && yuan(part),
        moveTo: dice.chance(0.7) ? other?.id : undefined,
      };
      const path = `/accounts/${customer.id}/entries/${entry.id}/reverse`;
      await world.post(path, { ...REASON, ...fields });
      entry.remaining -= part ?? entry.remaining;
      return { entryId: entry.id, type: entry.type, ...fields };
    },
  },
  creditNote: {
    odds: 0.3,
    fits: ({ now }) => now > JANUARY_CLOSE,
    async run({ world, dice, customer, now }) {
      const bill = dice.pick(await world.list(`/accounts/${customer.id}/bills`));
      const amount = bill && Math.min(fen(bill.total) - fen(bill.credited), anyAmount(dice));
      if (!(amount > 0)) return;
      const note = { ...REASON, amount: yuan(amount), reference: iso(now) };
      await world.post(`/accounts/${customer.id}/bills/${bill.period}/credit-notes`, note);
      return { period: bill.period, amount: note.amount };
    },
  },
  setLimit: {
    odds: 0.25,
    fits: always,
    async run({ world, dice, customer, account }) {
      const creditLimit = yuan(dice.pick([0, 0, Math.max(0, -account.balance), anyAmount(dice)]));
      await world.ok('PATCH', `/accounts/${customer.id}`, { creditLimit });
      return { creditLimit };
    },
  },

  hold: {
    odds: 0.3,
    fits: inState(...LIVE),
    run: (scene) => override(scene, 'hold', maybeUntil(scene)),
  },
  exempt: {
    odds: 0.25,
    fits: inState(...LIVE),
    isUrgent: ({ customer }) => lastDone(customer) === 'extend',
    run: (scene) => override(scene, 'exempt', maybeUntil(scene)),
  },
  extend: {
    odds: 0.25,
    fits: inState('protection', 'isolated'),
    isUrgent: ({ resource, now }) => resource.isolateAt === now + 2 * DAY,
    run: (scene) => override(scene, 'extend', someHours(scene)),
  },
  restore: {
    odds: 0.3,
    fits: inState('isolated'),
    isUrgent: ({ customer }) => customer.faults.some(({ mode }) => mode === 'defer'),
    run: (scene) => override(scene, 'restore', someHours(scene)),
  },
  isolate: { odds: 0.15, fits: inState('protection'), run: (scene) => override(scene, 'isolate') },
  suspend: {
    odds: 0.15,
    fits: ({ resource }) => LIVE.includes(resource.state) && !resource.suspension,
    run: (scene) => override(scene, 'suspend'),
  },
  destroy: {
    odds: 0.15,
    fits: ({ resource, other }) =>
      !other && (resource.state === 'isolated' || resource.blockedBy === 'paid_while_destroying'),
    run: (scene) => override(scene, 'destroy', { confirm: scene.resource.id }),
  },
  rescue: {
    odds: 0.7,
    fits: ({ resource }) => resource.blockedBy === 'paid_while_destroying',
    isUrgent: always,
    run: (scene) => override(scene, 'rescue'),
  },
  endOverride: {
    odds: 0.8,
    fits: (scene) => standing(scene).length > 0,
    async run(scene) {
      const ended = scene.dice.pick(standing(scene));
      scene.customer.lasting = scene.customer.lasting.filter((each) => each !== ended);
      // It may have gone with its resource.
      const { status } = await scene.world.request('DELETE', `/overrides/${ended.id}`, REASON);
      return status === 200 && { overrideId: ended.id };
    },
  },
  delete: {
    odds: 0.1,
    fits: ({ resource }) => resource.kind !== 'port' && LIVE.includes(resource.state),
    async run({ world, resource }) {
      await world.ok('DELETE', `/resources/${resource.id}`, {});
      return { resourceId: resource.id };
    },
  },
  ...CONTRACT_ACTIONS,

  failCommands: {
    odds: 0.35,
    fits: inState(...LIVE),
    isUrgent: isDue,
    run({ dice, customer, resource, now }) {
      const fault = { resourceId: resource.id, until: iso(now + DAY * dice.between(1, 6)) };
      customer.faults.push(fault);
      return fault;
    },
  },
  failMail: {
    odds: 0.6,
    fits: hasMail,
    isUrgent: ({ resource, now }) => resource.isolateAt === now + DAY,
    run({ dice, customer, now }) {
      const mode = dice.pick(['defer', 'reject']);
      const days = dice.between(1, mode === 'defer' ? 5 : 15);
      const fault = { address: customer.contacts[0].email, mode, until: iso(now + DAY * days) };
      customer.faults.push(fault);
      return fault;
    },
  },
  correctAddress: {
    odds: 0.5,
    fits: hasMail,
    isUrgent: (scene) =>
      isDue(scene) && scene.customer.contacts[0].email.split('@')[0] === scene.customer.id,
    async run({ world, customer, now }) {
      const email = `${customer.id}.${(now - START) / DAY}@customer.example`;
      await world.ok('PATCH', `/contacts/${customer.id}`, { email });
      customer.contacts[0].email = email;
      return { email };
    },
  },

  measure: {
    odds: 1,
    fits: (scene) =>
      isMetered(scene) && !('januaryMbps' in scene.customer) && scene.now < JANUARY_CLOSE,
    isUrgent: always,
    run(scene) {
      const isTransit = scene.resource.kind === 'service';
      const figures = isTransit ? [600_000, 600_000, 500] : [500, 106, 105, 105, 30];
      return measure(scene, scene.dice.pick(figures));
    },
  },
  correctSamples: {
    odds: 0.8,
    fits: ({ customer }) => customer.januaryMbps > 8,
    isUrgent: ({ now }) => now === JANUARY_CLOSE + 2 * DAY,
    run: (scene) =>
      measure(
        scene,
        scene.dice.pick([30, 8, 0].filter((mbps) => mbps < scene.customer.januaryMbps)),
      ),
  },
  acceptSamples: {
    odds: 0.7,
    fits: ({ customer }) =>
      customer.moments.at(-1).attention.some(({ type }) => type === 'unbilled_account'),
    isUrgent: ({ now }) => now === JANUARY_CLOSE + DAY,
    async run({ world, resource }) {
      await world.post(`/resources/${resource.id}/bandwidth/2026-01/accept`, REASON);
      return {};
    },
  },
  sendIdleSample: {
    odds: 0.4,
    fits: (scene) => isMetered(scene) && scene.now > START,
    async run({ world, resource, now }) {
      await world.post(
        `/resources/${resource.id}/bandwidth`,
        samplesFrom(iso(now), 1, () => 0.001),
      );
      return {};
    },
  },
};
