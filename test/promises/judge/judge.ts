import * as aged from './1-no-step-for-a-young-debt.js';
import * as truthful from './2-what-we-say-is-true.js';
import * as warned from './3-no-destruction-without-warning.js';
import * as undoubted from './4-no-bill-in-doubt.js';
import * as stoppable from './5-the-operator-can-stop-it.js';
import * as seen from './6-nothing-waits-unseen.js';
import * as basics from './basics.js';
import * as closedDays from './closed-days.js';
import * as contracts from './contracts.js';
import { sightingsOf } from './facts.js';
import { momentOf, oldestDebt } from './ledger.js';
import * as smallDebts from './small-debts.js';

/** A rule reads one customer's facts, and yields `[moment, isKept]` wherever it applies. */
export const RULES = Object.assign(
  {},
  ...[
    aged,
    truthful,
    warned,
    undoubted,
    stoppable,
    seen,
    basics,
    smallDebts,
    closedDays,
    contracts,
  ].map(({ rules }) => rules),
);

/** The rules that a played story put to the test, and the first breach of each that it broke. */
export function judge({ customers }) {
  const tried = [];
  const breaches = [];
  for (const customer of customers) {
    for (const item of [...customer.entries, ...customer.bills])
      item.moment = momentOf(customer, item);
    for (const moment of customer.moments) moment.oldestDebt = oldestDebt(customer, moment);
    customer.sightings = sightingsOf(customer);

    for (const [rule, verdictsOn] of Object.entries(RULES)) {
      const verdicts = [...verdictsOn(customer)];
      if (verdicts.length > 0) tried.push(rule);
      const [moment] = verdicts.find(([, isKept]) => !isKept) ?? [];
      if (moment) breaches.push({ rule, customer, moment });
    }
  }
  return { tried, breaches };
}
