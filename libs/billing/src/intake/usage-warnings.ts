import type { ResourceKind } from '@app/kinds';
import type { Flagged, UsageFlags } from './usage-flags.js';

const DATES_NAMED = 3;

/** The flags in plain words, for whoever reads a collector's log. */
export function warningsOf(
  { aboveBandwidth, outsideBillableDays, late }: UsageFlags,
  thing: 'sample' | 'record',
  kind: ResourceKind,
): string[] {
  const warnings: string[] = [];
  if (aboveBandwidth?.count) {
    const limit =
      kind === 'service'
        ? 'the most that is believed of such a service'
        : "the channel's own bandwidth";
    warnings.push(
      `${subject(aboveBandwidth, thing)} above ${limit}. This usually means ` +
        'that a counter was sent as a rate. Such a rate is ranked as it was sent, and can hold ' +
        'up the bill: send the sample again in bit/s, or delete it.',
    );
  }
  if (outsideBillableDays.count > 0) {
    warnings.push(
      `${subject(outsideBillableDays, thing)} outside the resource's billable days. ` +
        'Such usage is stored but not billed.',
    );
  }
  return [...warnings, ...lateWarnings(late)];
}

export const lateWarnings = (late: string[]): string[] =>
  late.map(
    (period) =>
      `${period} is closed, and its bill stays as it is. ` +
      'Any difference that this usage makes will be a correction on the next bill. ' +
      'One in the customer’s favour counts against arrears already.',
  );

export const addedWarnings = (source: string, others: string[]): string[] =>
  others.map(
    (other) =>
      `Samples of ${nameOf(source)} now share a day with those of ${nameOf(other)}, and are added ` +
      'to them slot by slot. If both measure the same link, delete the samples of one.',
  );

const nameOf = (source: string): string =>
  source ? `the source "${source}"` : 'the unnamed source';

export const polledWarning = (period: string): string =>
  `This resource's traffic of ${period} is also polled from its devices. From the first polled ` +
  'day to the last, only the larger of the two totals is billed.';

function subject({ count, dates }: Flagged, thing: string): string {
  const more = dates.length > DATES_NAMED ? ` and ${dates.length - DATES_NAMED} more` : '';
  const when = `on ${dates.slice(0, DATES_NAMED).join(', ')}${more}`;
  return count === 1 ? `1 ${thing} ${when} is` : `${count} ${thing}s ${when} are`;
}
