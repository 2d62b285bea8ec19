import { JANUARY_CLOSE } from './calendar.js';
import { isLive } from './judge/facts.js';
import { DAY, dateOf, HOUR, iso } from './units.js';

const hasEnd = ({ resource }) => isLive(resource) && resource.endsAt !== null;
const isEndNear = ({ resource, now }) => resource.endsAt <= now + DAY;

async function end({ world, resource }, at) {
  if (at === resource.endsAt) return;
  const endsAt = at && iso(at);
  await world.ok('PATCH', `/resources/${resource.id}`, { endsAt });
  return { resourceId: resource.id, endsAt };
}

/** At a daily stop, or at the midnight before one. */
const endSoon = (scene) =>
  end(scene, scene.now + DAY * scene.dice.pick([1, 2, 3, 5, 9]) - scene.dice.pick([0, 8 * HOUR]));

/** An end cuts a story short, so it comes mostly by a plot. */
export const CONTRACT_ACTIONS = {
  setEnd: {
    odds: 0.04,
    fits: ({ resource }) => isLive(resource) && resource.endsAt === null,
    isUrgent: ({ customer, now }) =>
      now === JANUARY_CLOSE - 5 * DAY || customer.faults.some(({ address }) => address),
    run: endSoon,
  },
  moveEnd: { odds: 0.3, fits: hasEnd, isUrgent: isEndNear, run: endSoon },
  takeBackEnd: { odds: 0.3, fits: hasEnd, isUrgent: isEndNear, run: (scene) => end(scene, null) },
  setTerms: {
    odds: 0.5,
    fits: ({ resource }) => resource.kind === 'service' && isLive(resource),
    isUrgent: ({ now }) => now === JANUARY_CLOSE - 4 * DAY,
    async run({ world, dice, resource, now }) {
      const terms = {
        from: dateOf(now + DAY * dice.pick([0, 0, 2, 6])),
        discountPercent: dice.pick([0, 10, 33]),
        prices: { service: dice.pick([null, '77.77', '3000']) },
      };
      await world.post(`/resources/${resource.id}/terms`, terms);
      return { resourceId: resource.id, ...terms };
    },
  },
};
