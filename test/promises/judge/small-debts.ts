import { inArrears, isCommanded, isLive } from './facts.js';
import { shortfallAt } from './ledger.js';
import { undisturbed } from './undisturbed.js';

export const rules = {
  *'a tolerated shortfall is carried forward, and nothing is stepped for it'(customer) {
    for (const { moment, shown, clockStep } of customer.sightings) {
      const shortfall = shortfallAt(customer, moment);
      if (shortfall === 0 || shortfall > customer.smallDebt) continue;
      const { arrearsSince, carriedDebt } = moment.account;
      const isLeftAlone = !clockStep && (shown.state === 'active' || !isLive(shown));
      yield [moment, isLeftAlone && arrearsSince === null && carriedDebt === shortfall];
    }
  },

  *'a payment short by just the tolerance ends the arrears, and says so'(customer) {
    for (const moment of paymentsLeaving(customer, customer.smallDebt)) {
      const says = ({ type, at }) => type === 'arrears_cleared' && at === moment.at;
      yield [moment, !inArrears(moment) && customer.notices.some(says)];
    }
  },

  *'a payment short by a fen more leaves the arrears as they were'(customer) {
    for (const moment of paymentsLeaving(customer, customer.smallDebt + 1)) {
      const before = customer.moments[moment.index - 1];
      yield [moment, moment.account.arrearsSince === before.account.arrearsSince];
    }
  },

  *'a debt of a fen over the tolerance runs its course'(customer) {
    for (const { isolation, destruction } of customer.smallDebt ? undisturbed(customer) : []) {
      if (shortfallAt(customer, isolation.moment) !== customer.smallDebt + 1) continue;
      yield [isolation.moment, isCommanded(isolation, 'suspend')];
      if (destruction) yield [destruction.moment, isCommanded(destruction, 'destroy')];
    }
  },
};

const paymentsLeaving = (customer, shortfall) =>
  customer.moments.filter(
    (moment) =>
      customer.smallDebt > 0 &&
      moment.action?.name.startsWith('pay') &&
      inArrears(customer.moments[moment.index - 1]) &&
      shortfallAt(customer, moment) === shortfall,
  );
