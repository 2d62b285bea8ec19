import { DAY, fen, sum } from '../units.js';

export const isCredit = ({ type }) => type === 'payment' || type === 'credit';
export const signed = (entry) => (isCredit(entry) ? entry.amount : -entry.amount);

/** What a bill gives back for earlier months. */
export const creditOn = ({ lines }) =>
  sum(lines.map(({ item, amount }) => (item === 'correction' ? Math.max(0, -fen(amount)) : 0)));

/** The moment that first showed an entry or a bill. Several moments share an instant. */
export function momentOf({ moments }, { at, source = 'bill' }) {
  const then = moments.filter((moment) => moment.at === at);
  if (source !== 'bill') return then.find(({ kind }) => kind === 'people');
  const moved = ({ account, index }) => account.balance !== moments[index - 1].account.balance;
  return then.find(moved) ?? then[0];
}

export const knownBy = (items, { index }) => items.filter(({ moment }) => moment.index <= index);

/** Each bill, with what it charges less its credit notes, and whether its term has run out. */
export function billsAt(customer, moment) {
  const actions = customer.moments.slice(0, moment.index + 1).flatMap(({ action }) => action ?? []);
  return knownBy(customer.bills, moment).map((bill) => {
    const notes = actions.filter(
      ({ name, period }) => name === 'creditNote' && period === bill.period,
    );
    const dueAt = bill.at + customer.paymentTermDays * DAY;
    const debt = bill.total + creditOn(bill) - sum(notes.map(({ amount }) => fen(amount)));
    return { ...bill, dueAt, debt, isDue: dueAt <= moment.at };
  });
}

/** What is missing after the limit, pending credit and the bills that are not yet due. */
export function shortfallAt(customer, moment) {
  const coming = sum(billsAt(customer, moment).map(({ isDue, debt }) => (isDue ? 0 : debt)));
  const { balance, creditLimit, pendingCredit } = moment.account;
  return Math.max(0, -(balance + creditLimit + pendingCredit + coming));
}

/** The lines that are charged by the day, each with the moment of its bill. */
export const monthlyFees = ({ bills }) =>
  bills.flatMap(({ moment, lines }) =>
    lines
      .filter(({ item }) => ['occupancy', 'service', 'commitment'].includes(item))
      .map((line) => ({ moment, line })),
  );

const midnight = (date) => Date.parse(`${date}T00:00+08:00`);

/** When each of the days that a line charges began. */
export const daysOf = ({ basis }) =>
  basis.dates.flatMap(({ first, last }) =>
    Array.from(
      { length: (midnight(last) - midnight(first)) / DAY + 1 },
      (_, day) => midnight(first) + day * DAY,
    ),
  );

/** The instant of the oldest debt that is still unpaid when credits settle the oldest first. */
export function oldestDebt(customer, moment) {
  const entries = knownBy(customer.entries, moment);
  const reversed = ({ id }) => sum(entries.filter((e) => e.reverses === id).map((e) => e.amount));
  const movements = entries
    .filter(({ source }) => source === 'posted')
    .map((entry) => [entry.at, signed({ ...entry, amount: entry.amount - reversed(entry) })]);
  for (const bill of billsAt(customer, moment)) {
    // After an outage, arrears begin only when the service is back.
    const seen = customer.moments.find(({ at }) => at >= bill.dueAt)?.at;
    const countsFrom = seen === moment.account.arrearsSince ? seen : bill.dueAt;
    movements.push([bill.at, creditOn(bill)]);
    if (bill.isDue) movements.push([bill.dueAt, -bill.debt, countsFrom]);
  }
  let limit = customer.creditLimit;
  for (const { at, action } of customer.moments.slice(0, moment.index + 1)) {
    if (action?.name !== 'setLimit') continue;
    movements.push([at, fen(action.creditLimit) - limit]);
    limit = fen(action.creditLimit);
  }

  const credits = sum(movements.map(([, amount]) => Math.max(0, amount)));
  let left = customer.creditLimit + customer.smallDebt + moment.account.pendingCredit + credits;
  for (const [at, amount, from = at] of movements.toSorted(([a], [b]) => a - b)) {
    left += Math.min(0, amount);
    if (left < 0) return from;
  }
  return null;
}
