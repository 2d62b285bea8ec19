import { JANUARY_CLOSE, START } from '../calendar.js';
import { DAY } from '../units.js';
import { isShut, portUnder } from './facts.js';
import { creditOn, daysOf, knownBy, monthlyFees } from './ledger.js';

/** 105% of the one bandwidth that the stories order. */
const MOST_MBPS = 105;
/** 105% of 100 Gbps, on the one busy day of five. No story's figure is near it. */
const MOST_TRANSIT_MBPS = 5 * 105_000;

const hasTransit = ({ resources }) => resources[0].order.kind === 'service';

/** January's percentile as last sent, and whether an operator has vouched for it. */
function januaryAt(customer, { index }) {
  const { moments, sightings } = customer;
  const actions = moments.slice(0, index + 1).flatMap(({ action }) => action ?? []);
  // The samples are of the first hours, and those from an isolation count as empty.
  const wasIsolated = sightings.some(({ at, step }) => at === START && step);
  const mbps = wasIsolated ? 0 : (actions.findLast((action) => 'mbps' in action)?.mbps ?? 0);
  const isAccepted = actions.some(({ name }) => name === 'acceptSamples');
  const most = hasTransit(customer) ? MOST_TRANSIT_MBPS : MOST_MBPS;
  return { mbps, isInDoubt: mbps > most && !isAccepted };
}

const januaryBill = ({ bills }, moment) =>
  knownBy(bills, moment).find(({ period }) => period === '2026-01');
const afterClose = ({ moments, resources }) =>
  resources[0].isMetered ? moments.filter(({ at }) => at >= JANUARY_CLOSE) : [];
const isUnbilled = ({ attention }) => attention.some(({ type }) => type === 'unbilled_account');

/** For each day of a monthly fee, the sightings that span it. */
function* billedDays(customer) {
  for (const { moment, line } of monthlyFees(customer)) {
    const own = customer.sightings.filter(({ id }) => id === line.resourceId);
    for (const day of daysOf(line)) {
      const start = Math.max(
        0,
        own.findLastIndex(({ at }) => at <= day),
      );
      yield [moment, own.slice(start).filter(({ at }) => at < day + DAY)];
    }
  }
}

function* withheld(customer) {
  for (const moment of afterClose(customer)) {
    if (!januaryAt(customer, moment).isInDoubt) continue;
    yield [moment, !januaryBill(customer, moment) && isUnbilled(moment)];
  }
}

export const rules = {
  *'a percentile in doubt is not debited, and the account is listed'(customer) {
    if (!hasTransit(customer)) yield* withheld(customer);
  },

  *'a burstable figure in doubt is not debited, and the account is listed'(customer) {
    if (hasTransit(customer)) yield* withheld(customer);
  },

  *'once out of doubt, the samples last sent are billed at once'(customer) {
    const moment = afterClose(customer).find((each) => !januaryAt(customer, each).isInDoubt);
    if (!moment) return;
    const lines = januaryBill(customer, moment)?.lines ?? [];
    const line = lines.find(({ item }) => item === 'bandwidth_p95' || item === 'overage');
    const billedMbps = Number(line?.basis.measuredMbps ?? 0);
    // Transit is billed by the mean of its five highest days, or of all if there are fewer.
    const days = lines.filter(({ item }) => item === 'commitment').flatMap(daysOf).length;
    const mbps = januaryAt(customer, moment).mbps / (Math.min(5, days) || 1);
    yield [moment, Math.abs(billedMbps - mbps) < 0.0001 && !isUnbilled(moment)];
  },

  *'a downward correction counts at once, for what the next bill gives back'(customer) {
    for (const bill of customer.bills.filter((each) => creditOn(each) > 0)) {
      const before = customer.moments.slice(0, bill.moment.index);
      const corrected = before.findLast(({ action }) => action?.name === 'correctSamples');
      for (const moment of before.slice(corrected?.index)) {
        yield [moment, moment.account.pendingCredit === creditOn(bill)];
      }
      yield [bill.moment, bill.moment.account.pendingCredit === 0];
    }
  },

  *'no fee is billed for a day that arrears cut off, however late the resume'(customer) {
    for (const [moment, sightings] of billedDays(customer)) {
      const isCut = ({ network, commands }) =>
        network !== 'running' &&
        !commands.some(({ type, confirmed }) => type === 'resume' && confirmed);
      if (!sightings.some(isCut)) continue;
      // An operator's suspension is billed, up to its resume.
      if (
        customer.moments.some(
          ({ action, at }) => action?.name === 'suspend' && at <= sightings.at(-1).at,
        )
      )
        continue;
      yield [moment, !sightings.every(isCut)];
    }
  },

  *"a tenant is not billed for a day on which its partner's port was shut"(customer) {
    for (const [moment, sightings] of customer.partner ? billedDays(customer) : []) {
      const ports = sightings.map((each) => portUnder(customer, each));
      if (ports.some(isShut)) yield [moment, !ports.every(isShut)];
    }
  },
};
