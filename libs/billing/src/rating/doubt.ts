import { Decimal } from '@app/platform';
import { asDecimal, type Fraction } from './fraction.js';

// Meters count framing and their clocks drift, so a full channel can read a little high.
const PLAUSIBLE_PERCENT = 105;

/** A month's figure that the resource cannot have carried. */
export interface Doubt {
  resourceId: string;
  period: string;
  measuredMbps: string;
  /** The widest that the channel was in that month. */
  bandwidthMbps: number;
  /** A service has no known width, so `bandwidthMbps` is only the most that is believed. */
  assumed?: true;
}

export function describeDoubt(doubt: Doubt): string {
  const { resourceId, period, measuredMbps, bandwidthMbps, assumed } = doubt;
  const [figure, limit] = assumed
    ? ['measured bandwidth', `the ${bandwidthMbps} Mbps that is believed of such a service`]
    : ['95th percentile', `its ${bandwidthMbps} Mbps`];
  return (
    `The ${figure} of "${resourceId}" in ${period} is ${measuredMbps} Mbps, over ` +
    `${PLAUSIBLE_PERCENT}% of ${limit}. Correct the samples (send them again, or delete them), ` +
    `or accept the figure: POST /v1/resources/${resourceId}/bandwidth/${period}/accept`
  );
}

export class InDoubt extends Error {
  constructor(readonly doubt: Doubt) {
    super(describeDoubt(doubt));
  }
}

/** Throws `InDoubt`, unless an operator has accepted this figure or a higher one. */
export function checkPlausible(
  mbps: Fraction,
  channel: Omit<Doubt, 'measuredMbps'>,
  acceptedMbps = '0',
): void {
  const measuredMbps = asDecimal(mbps);
  const plausible = new Decimal(channel.bandwidthMbps).times(PLAUSIBLE_PERCENT).dividedBy(100);
  if (plausible.lessThan(measuredMbps) && new Decimal(acceptedMbps).lessThan(measuredMbps)) {
    throw new InDoubt({ ...channel, measuredMbps });
  }
}
