import { isClosed } from '../calendar.js';
import { DAY } from '../units.js';
import { deadlinesAhead, isCommanded, noticesOf } from './facts.js';
import { undisturbed } from './undisturbed.js';

/** A held deadline moves only when its hold ends, and one that has passed waits for its cause. */
const running = ({ at, shown, under }) =>
  under.includes('hold') ? [] : deadlinesAhead(shown).filter((deadline) => shown[deadline] > at);

export const rules = {
  *'the clock takes no step on a closed day'({ sightings }) {
    for (const { moment, at, clockStep } of sightings) {
      if (isClosed(moment.closed, at)) yield [moment, !clockStep];
    }
  },

  *'no running deadline is shown on a closed day'({ sightings }) {
    for (const sighting of sightings) {
      const { moment, shown } = sighting;
      for (const deadline of running(sighting)) {
        yield [moment, !isClosed(moment.closed, shown[deadline])];
      }
    }
  },

  *'closing the day of a deadline puts it off, with a notice'(customer) {
    for (const { id, moment, at, before, shown } of customer.sightings) {
      for (const deadline of moment.kind === 'calendar' ? running(before) : []) {
        if (!isClosed(moment.closed, before.shown[deadline])) continue;
        const isTold = noticesOf(customer, id).some((notice) => notice.at === at && notice.ask);
        yield [moment, shown[deadline] > before.shown[deadline] && isTold];
      }
    }
  },

  *'reopening a day brings no deadline forward'({ sightings }) {
    for (const { moment, before, shown } of sightings) {
      for (const deadline of moment.kind === 'calendar' ? running(before) : []) {
        const eve = before.shown[deadline] - DAY;
        if (!isClosed(before.moment.closed, eve) || isClosed(moment.closed, eve)) continue;
        yield [moment, shown[deadline] >= before.shown[deadline]];
      }
    }
  },

  *'a debtor whom closed days spared is destroyed on the next open one'(customer) {
    for (const { destruction, isPutOff } of undisturbed(customer)) {
      if (destruction && isPutOff) yield [destruction.moment, isCommanded(destruction, 'destroy')];
    }
  },
};
