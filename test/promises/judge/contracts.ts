import { PRODUCTS } from '../house-book.js';
import { DAY, dateOf, fen, ms } from '../units.js';
import { did, isLive, noticesOf, runStart } from './facts.js';
import { daysOf, monthlyFees } from './ledger.js';

const isReached = ({ at, endsAt }) => endsAt !== null && at >= endsAt;
const setsEnd = (sighting) => sighting.setsEnd;
const isListed = ({ id, moment }) =>
  moment.attention.some(({ type, resourceId }) => type === 'blocked_end' && resourceId === id);

/** It has just been deleted, and not by hand. */
const hasEnded = ({ id, moment, before, shown }) =>
  shown.state === 'deleted' && before.shown.state !== 'deleted' && !did(moment, 'delete', id);

/** Whether news of the end, as last set, has reached one of today's addresses, or else the inbox. */
function isAnnounced(customer, sighting) {
  const { id, moment, at, endsAt } = sighting;
  const set = runStart(sighting, (each) => each.endsAt === endsAt);
  const news = noticesOf(customer, id)
    .filter(({ type }) => type === 'end_scheduled' || type === 'end_reminder')
    .filter((notice) => notice.at >= set.at && notice.at <= at)
    .map((notice) => notice.id);
  if (moment.addresses.length === 0) return news.length > 0;
  return customer.moments
    .slice(set.moment.index, moment.index + 1)
    .flatMap(({ mails }) => mails)
    .some(({ noticeId, address }) => news.includes(noticeId) && moment.addresses.includes(address));
}

const carriesTenant = ({ tenant }, { id, moment }) =>
  id.endsWith('.port') &&
  Object.values(tenant?.moments[moment.index].resources ?? {}).some(
    ({ state }) => state !== 'deleted' && state !== 'destroyed',
  );

/** Where an end that was once set has passed, and the one in force `fits`. */
function* formerEnds({ sightings }, fits) {
  for (const change of sightings.filter(setsEnd)) {
    const former = change.before.endsAt;
    if (former === null) continue;
    yield* sightings.filter(
      (each) =>
        each.id === change.id &&
        each.moment.index >= change.moment.index &&
        each.at >= former &&
        isLive(each.before.shown) &&
        fits(each),
    );
  }
}

export const rules = {
  *'nothing is deleted unasked before its end'({ sightings }) {
    for (const each of sightings.filter(hasEnded)) yield [each.moment, isReached(each)];
  },

  *'an end that was put off deletes nothing at its former time'(customer) {
    for (const each of formerEnds(customer, ({ at, endsAt }) => endsAt > at)) {
      yield [each.moment, !hasEnded(each)];
    }
  },

  *'an end that was taken back deletes nothing'(customer) {
    for (const each of formerEnds(customer, ({ endsAt }) => endsAt === null)) {
      yield [each.moment, !hasEnded(each)];
    }
  },

  *'the customer is told when an end is set, moved or taken back'(customer) {
    for (const { id, moment, at, endsAt } of customer.sightings.filter(setsEnd)) {
      const notices = noticesOf(customer, id, endsAt ? 'end_scheduled' : 'end_cancelled');
      yield [moment, notices.some((notice) => notice.at === at)];
    }
  },

  *"an end waits until one of today's addresses has accepted its notice"(customer) {
    for (const each of customer.sightings) {
      if (!isReached(each) || !isLive(each.before.shown) || isAnnounced(customer, each)) continue;
      yield [each.moment, !hasEnded(each)];
    }
  },

  *'an end waits under a pulled brake'({ sightings }) {
    for (const each of sightings) {
      const { moment, before } = each;
      if (!isReached(each) || !isLive(before.shown)) continue;
      if (moment.braked && before.moment.braked) yield [moment, !hasEnded(each)];
    }
  },

  *'an end that waits has a cause, and is listed'(customer) {
    for (const each of customer.sightings) {
      if (!isReached(each) || !isLive(each.shown)) continue;
      const hasCause =
        each.moment.braked || !isAnnounced(customer, each) || carriesTenant(customer, each);
      yield [each.moment, hasCause && isListed(each)];
    }
  },

  *'no day is billed that begins at or after an end'(customer) {
    for (const { moment, line } of monthlyFees(customer)) {
      const { endsAt } = customer.sightings.find(
        (each) => each.id === line.resourceId && each.moment === moment,
      );
      if (endsAt !== null && endsAt < moment.at - DAY)
        yield [moment, daysOf(line).every((day) => day < endsAt)];
    }
  },

  *"each day of a service is billed at that day's own price and discount"(customer) {
    for (const { moment, line } of monthlyFees(customer)) {
      const { resourceId, item, amount } = line;
      const changes = customer.moments
        .filter((each) => did(each, 'setTerms', resourceId) && each.index <= moment.index)
        .map(({ action }) => action)
        .toSorted((a, b) => ms(a.from) - ms(b.from));
      if (item !== 'service' || changes.length === 0) continue;
      const { product } = customer.resources.find(({ id }) => id === resourceId).order.spec;
      const days = daysOf(line);
      for (const date of days.map(dateOf)) {
        const terms = changes.findLast(({ from }) => from <= date);
        const monthly = fen(Number(terms?.prices.service ?? PRODUCTS[product].monthly).toFixed(2));
        const percent = 100 - (terms?.discountPercent ?? 0);
        const daysInMonth = date < '2026-02' ? 31 : 28;
        const fee = Math.round((monthly * percent * days.length) / (100 * daysInMonth));
        yield [moment, fen(amount) === fee];
      }
    }
  },
};
