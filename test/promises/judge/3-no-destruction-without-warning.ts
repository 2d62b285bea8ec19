import { DAY, HOUR } from '../units.js';
import { noticesOf, overridesOf } from './facts.js';

/** A day, less the hour within which a warning still ages from when it was due. */
const OLD_ENOUGH = DAY - HOUR;
/** Those 72 h and 24 h ahead, a last one, and one more when the cause of a wait goes. */
const MOST_WARNINGS = 4;

const destructions = ({ sightings }) =>
  sightings.filter(({ clockStep }) => clockStep === 'destroyAt');

function currentWarnings(customer, { id, at, moment }) {
  const reprieves = overridesOf(customer, id).filter(
    ({ name, first }) => name !== 'suspend' && first <= moment.index,
  );
  return noticesOf(customer, id, 'destruction_warning').filter(
    (warning) =>
      warning.at >= at - 7 * DAY &&
      warning.at <= at - OLD_ENOUGH &&
      reprieves.every(({ endedAt }) => warning.at >= endedAt),
  );
}

export const rules = {
  *'a destruction has a warning 1 to 7 days old, and later than any hold or exemption'(customer) {
    for (const each of destructions(customer)) {
      yield [each.moment, currentWarnings(customer, each).length > 0];
    }
  },

  *"one of today's addresses accepted that warning a day before"(customer) {
    for (const each of destructions(customer)) {
      const { addresses } = each.moment;
      if (addresses.length === 0) continue;
      const warnings = currentWarnings(customer, each).map(({ id }) => id);
      const isAccepted = customer.moments
        .filter(({ at }) => at <= each.at - OLD_ENOUGH)
        .flatMap(({ mails }) => mails)
        .some(
          ({ noticeId, address }) => warnings.includes(noticeId) && addresses.includes(address),
        );
      yield [each.moment, isAccepted];
    }
  },

  *'a destruction set 72 h or less ahead is warned of at once'(customer) {
    for (const { id, moment, at, before, shown, under } of customer.sightings) {
      if (shown.state !== 'isolated' || under.includes('hold')) continue;
      if (shown.destroyAt === before.shown.destroyAt || shown.destroyAt > at + 3 * DAY) continue;
      yield [moment, noticesOf(customer, id, 'destruction_warning').some((each) => each.at === at)];
    }
  },

  *'a resource that waits is not warned again and again'(customer) {
    const changes = customer.moments.filter(
      ({ action, neighboursAction, kind, at, index }) =>
        action ||
        neighboursAction ||
        kind === 'brake' ||
        kind === 'calendar' ||
        at - customer.moments[index - 1]?.at > DAY,
    );
    for (const { id, moment, at, shown } of customer.sightings) {
      if (shown.state !== 'isolated' || at < shown.destroyAt - DAY) continue;
      const calmSince = changes.findLast((change) => change.at <= at)?.at ?? 0;
      const warnings = noticesOf(customer, id, 'destruction_warning').filter(
        (warning) => warning.at > calmSince && warning.at <= at,
      );
      yield [moment, warnings.length <= MOST_WARNINGS];
    }
  },
};
