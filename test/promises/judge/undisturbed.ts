import { nextOpen } from '../calendar.js';
import { DAY } from '../units.js';
import { inArrears } from './facts.js';

const HARMLESS = ['charge', 'measure', 'sendIdleSample', 'setTerms'];

/** The deadlines of arrears that began at a moment, after each calendar that came in time. */
function published(since, moments, { protection, isolation }) {
  let isolateAt = nextOpen(since.closed, since.at + protection);
  let destroyAt = nextOpen(since.closed, isolateAt + isolation);
  const first = { isolateAt, destroyAt };
  for (const { kind, at, closed } of moments.slice(since.index + 1)) {
    if (kind !== 'calendar') continue;
    if (at < isolateAt) isolateAt = nextOpen(closed, isolateAt);
    if (at < destroyAt) destroyAt = nextOpen(closed, Math.max(destroyAt, isolateAt + isolation));
  }
  return { first, isolateAt, destroyAt };
}

/**
 * For first arrears in which only more debt has happened: the sightings at their start and at
 * their deadlines, and the deadlines that should be shown `first`.
 */
export function* undisturbed({ moments, sightings, resources, tenant }) {
  const since = moments.find(inArrears);
  if (!since) return;
  const disturbance = moments.find(
    ({ action, neighboursAction }) =>
      (action && !HARMLESS.includes(action.name)) || neighboursAction?.moveTo,
  );
  for (const terms of resources) {
    const calmAt = (at) =>
      sightings.find(
        (each) =>
          each.id === terms.id &&
          each.at === at &&
          each.moment.index >= since.index &&
          each.moment.index < (disturbance?.index ?? Infinity) &&
          !each.moment.braked,
      );
    const { first, isolateAt, destroyAt } = published(since, moments, terms);
    if (!calmAt(isolateAt)) continue;
    // The last warning needs the service to be up, and a port waits for its tenant's channel.
    const isFree = calmAt(destroyAt - DAY) && !tenant;
    yield {
      terms,
      first,
      start: sightings.find(({ id, moment }) => id === terms.id && moment === since),
      isolation: calmAt(isolateAt),
      destruction: isFree && calmAt(destroyAt),
      isPutOff: destroyAt > since.at + terms.protection + terms.isolation,
    };
  }
}
