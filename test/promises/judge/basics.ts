// What the promises stand on: the books add up, the network follows, and debts have consequences.
import { DAY, HOUR, sum } from '../units.js';
import { inArrears, isCommanded, isLive, isServed, runStart } from './facts.js';
import { billsAt, knownBy, shortfallAt, signed } from './ledger.js';
import { undisturbed } from './undisturbed.js';

const STATES_FOR = { suspend: ['isolated'], destroy: ['destroying', 'destroyed'] };

export const rules = {
  *"the balance is the ledger's sum"({ moments, entries }) {
    for (const moment of moments) {
      yield [moment, moment.account.balance === sum(knownBy(entries, moment).map(signed))];
    }
  },

  *'the amount to clear is what the balance, the limit, pending credit and terms leave'(customer) {
    for (const moment of customer.moments) {
      const shortfall = shortfallAt(customer, moment);
      yield [
        moment,
        moment.account.amountToClear === (shortfall > customer.smallDebt ? shortfall : 0),
      ];
    }
  },

  *'a bill on terms that leads to arrears was asked for, by its due date'(customer) {
    for (const { at, moment, dueAt } of billsAt(customer, customer.moments.at(-1))) {
      const isCalm = ({ at: then, action, neighboursAction }) =>
        then < at || then > dueAt || !(action ?? neighboursAction);
      const begins = customer.moments.some(({ account }) => account.arrearsSince === dueAt);
      if (dueAt === at || !begins || inArrears(moment) || !customer.moments.every(isCalm)) continue;
      const asks = customer.notices.filter(({ ask }) => ask?.payBy === dueAt);
      const isReminded =
        dueAt - at > 3 * DAY && customer.moments.some((each) => each.at === dueAt - 3 * DAY);
      yield [
        moment,
        asks.some((each) => each.at === at) &&
          (!isReminded || asks.some((each) => each.at === dueAt - 3 * DAY)),
      ];
    }
  },

  *'a resource is active exactly when it is paid for or exempt'({ sightings }) {
    for (const { moment, shown, under } of sightings) {
      if (!isLive(shown)) continue;
      yield [
        moment,
        (shown.state === 'active') === (!inArrears(moment) || under.includes('exempt')),
      ];
    }
  },

  *'nothing in service stays cut off once commands work'({ sightings }) {
    for (const { moment, before, shown, under, network, commandsWork } of sightings) {
      if (!isServed(shown) || under.includes('suspend') || !commandsWork) continue;
      if (before && before.network !== 'running') yield [moment, network === 'running'];
    }
  },

  *"the clock's commands are for steps that were taken"({ sightings }) {
    for (const { moment, before, shown, commands } of sightings) {
      for (const { type, cause, confirmed } of commands) {
        if (cause !== 'arrears') continue;
        // A failing retry may have been on its way while the story acted.
        const states = confirmed ? [shown.state] : [shown.state, before.shown.state];
        yield [moment, states.some((state) => STATES_FOR[type].includes(state))];
      }
    }
  },

  *'a destruction follows a whole window of confirmed isolation'({ sightings }) {
    for (const sighting of sightings.filter(({ clockStep }) => clockStep === 'destroyAt')) {
      const isCut = ({ shown, network }) => shown.state === 'isolated' && network === 'suspended';
      const cutFor = sighting.at - runStart(sighting, isCut).at;
      yield [sighting.moment, cutFor >= sighting.terms.isolation - HOUR];
    }
  },

  *'an undisturbed debtor is shown the published deadlines from the start'(customer) {
    for (const { start, first } of undisturbed(customer)) {
      const { isolateAt, destroyAt } = start.shown;
      yield [start.moment, isolateAt === first.isolateAt && destroyAt === first.destroyAt];
    }
  },

  *"a service is isolated and destroyed after its product's own windows"(customer) {
    for (const { terms, isolation, destruction } of undisturbed(customer)) {
      if (!terms.followsProduct || !destruction) continue;
      yield [isolation.moment, isCommanded(isolation, 'suspend')];
      yield [destruction.moment, isCommanded(destruction, 'destroy')];
    }
  },

  *'an undisturbed debtor is isolated on the published deadline'(customer) {
    for (const { isolation } of undisturbed(customer)) {
      yield [isolation.moment, isCommanded(isolation, 'suspend')];
    }
  },

  *'an undisturbed debtor is destroyed on the published deadline'(customer) {
    for (const { destruction } of undisturbed(customer)) {
      if (destruction) yield [destruction.moment, isCommanded(destruction, 'destroy')];
    }
  },
};
