// Plain readings of what was recorded. Nothing here says what should have happened.
import { ms } from '../units.js';

const CONDITION_AFTER = { suspend: 'suspended', resume: 'running', destroy: 'destroyed' };

export const isServed = ({ state }) => state === 'active' || state === 'protection';
export const isLive = (resource) => isServed(resource) || resource.state === 'isolated';
export const inArrears = ({ account }) => account.amountToClear > 0;

/** The deadlines that a resource has yet to meet, nearest first. */
export const deadlinesAhead = ({ state }) =>
  ({ protection: ['isolateAt', 'destroyAt'], isolated: ['destroyAt'] })[state] ?? [];

export const did = ({ action }, name, resourceId) =>
  action?.name === name && (action.resourceId ?? resourceId) === resourceId;

export const isCommanded = ({ commands }, step) =>
  commands.some(({ type, cause }) => type === step && cause === 'arrears');

export const noticesOf = ({ notices }, resourceId, type) =>
  notices.filter(
    (notice) => notice.resourceIds.includes(resourceId) && (!type || notice.type === type),
  );

/** The resources that a notice names, as they were at a moment. */
export const named = ({ sightings }, { resourceIds }, moment) =>
  sightings.filter((each) => each.moment === moment && resourceIds.includes(each.id));

export const mailsTo = ({ moments, notices }) =>
  moments.flatMap((moment) =>
    moment.mails.map((mail) => ({
      ...mail,
      moment,
      notice: notices.find(({ id }) => id === mail.noticeId),
    })),
  );

/**
 * Its end waited for a mail that went only in this moment. Until then the clock had to go on, and
 * no look saw how the resource stood.
 */
export const endedOnItsMail = (customer, { id, moment, before, shown }) =>
  shown.state === 'deleted' &&
  isLive(before.shown) &&
  noticesOf(customer, id).some(
    (notice) =>
      notice.type.startsWith('end_') && moment.mails.some(({ noticeId }) => noticeId === notice.id),
  );

/** The holds, exemptions and suspensions that the story put on a resource, and when each ended. */
export function overridesOf({ moments }, resourceId) {
  return moments
    .filter((moment) => ['hold', 'exempt', 'suspend'].some((name) => did(moment, name, resourceId)))
    .map((first) => {
      const { name, overrideId, until } = first.action;
      const after = moments.find(
        ({ at, action, index }) =>
          index > first.index &&
          (action?.overrideId === overrideId || at >= (ms(until) ?? Infinity)),
      );
      const endedAt = Math.min(after?.at ?? Infinity, ms(until) ?? Infinity);
      return { name, first: first.index, after: after?.index ?? Infinity, endedAt };
    });
}

function stepBetween(before, shown) {
  if (isServed(before) && shown.state === 'isolated') return 'isolateAt';
  if (isLive(before) && shown.state.startsWith('destroy')) return 'destroyAt';
}

/**
 * Each resource at each moment: as it is `shown`, the overrides that it is `under`, its condition
 * on the `network`, and the deadline whose `step` it took, which is a `clockStep` unless ordered.
 * `endsAt` is the end that the story last set.
 */
export function sightingsOf(customer) {
  return customer.resources.flatMap((terms) => {
    const { id } = terms;
    const overrides = overridesOf(customer, id);
    let before;
    return customer.moments.map((moment) => {
      const shown = moment.resources[id];
      const commands = moment.commands.filter(({ resourceId }) => resourceId === id);
      const confirmed = commands.findLast((command) => command.confirmed);
      const step = before && stepBetween(before.shown, shown);
      const isOrdered = did(moment, 'isolate', id) || did(moment, 'destroy', id);
      const { action } = moment;
      const setsEnd = action?.resourceId === id && 'endsAt' in action;
      const sighting = {
        id,
        terms,
        moment,
        at: moment.at,
        before,
        shown,
        commands,
        step,
        clockStep: isOrdered ? undefined : step,
        setsEnd,
        endsAt: setsEnd ? ms(action.endsAt) : (before?.endsAt ?? null),
        network: CONDITION_AFTER[confirmed?.type] ?? before?.network ?? 'running',
        commandsWork: !moment.failing.includes(id),
        under: overrides
          .filter(({ first, after }) => first <= moment.index && moment.index < after)
          .map(({ name }) => name),
      };
      before = sighting;
      return sighting;
    });
  });
}

/** The first of the unbroken run of sightings that ends at this one and that all `fit`. */
export function runStart(sighting, fits) {
  let first = sighting;
  while (first.before && fits(first.before)) first = first.before;
  return first;
}

/** For a tenant's channel, its partner's port at the same moment. */
export const portUnder = ({ partner }, { moment }) => partner?.sightings[moment.index];

export const isShut = ({ shown, under }) => !isServed(shown) || under.includes('suspend');
