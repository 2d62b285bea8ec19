import { sum } from '../units.js';
import { deadlinesAhead, did, endedOnItsMail, inArrears, named } from './facts.js';
import { isCredit } from './ledger.js';

const wasSeen = (customer, { at, resourceIds }) =>
  !customer.sightings.some(
    (each) => each.at === at && resourceIds.includes(each.id) && endedOnItsMail(customer, each),
  );

export const datedAsks = (customer) =>
  customer.notices.filter(
    (notice) => notice.ask?.payBy && notice.resourceIds.length > 0 && wasSeen(customer, notice),
  );

/** A held resource has no dated step. */
const nextStep = ({ shown, under }) =>
  under.includes('hold') ? undefined : deadlinesAhead(shown)[0];

/** Of the moments that share a notice's instant, the one that shows what it says. */
export function momentAsked(customer, notice) {
  const { at, ask } = notice;
  const nearest = (moment) =>
    Math.min(
      ...named(customer, notice, moment).map((each) => each.shown[nextStep(each)] ?? Infinity),
    );
  const fitting = customer.moments.filter(
    (moment) => moment.at === at && nearest(moment) === ask.payBy,
  );
  return fitting.find(({ account }) => account.amountToClear === ask.amount) ?? fitting.at(-1);
}

/** When the payments since a notice reached its ask but for a small debt, if that was in time. */
export function momentPaid(customer, notice) {
  const asked = momentAsked(customer, notice);
  const payments = customer.entries.filter(
    ({ type, source, at, moment }) =>
      type === 'payment' &&
      source === 'posted' &&
      moment.index > asked?.index &&
      at < notice.ask.payBy,
  );
  const paidUpTo = (index) => sum(payments.slice(0, index + 1).map(({ amount }) => amount));
  const { amount } = notice.ask;
  const enough = amount > customer.smallDebt ? amount - customer.smallDebt : amount;
  return payments.find((_, index) => paidUpTo(index) >= enough)?.moment;
}

/**
 * Each later showing or taking of the steps that a notice threatened, until the arrears end, an
 * operator isolates, or a reversed credit withdraws the ask.
 */
export function* threatsOf(customer, notice) {
  const asked = momentAsked(customer, notice);
  for (const threatened of named(customer, notice, asked)) {
    const { id } = threatened;
    const step = nextStep(threatened);
    if (!step) continue;
    const later = customer.sightings.filter((each) => each.id === id).slice(asked.index + 1);
    for (const { moment, at, shown, clockStep } of later) {
      const isWithdrawn = did(moment, 'reverse') && isCredit(moment.action);
      if (isWithdrawn || !inArrears(moment) || did(moment, 'isolate', id)) break;
      if (clockStep === step) yield { moment, stepAt: at };
      else if (deadlinesAhead(shown).includes(step)) yield { moment, stepAt: shown[step] };
    }
  }
}
