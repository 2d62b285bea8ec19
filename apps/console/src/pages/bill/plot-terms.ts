import type { DateRun, SampledCharge } from './basis';

/** What a plot takes from its line. Each `label` names one of the bill's words. */
export interface PlotTerms {
  slotValue: 'mean' | 'peak';
  ranked: DateRun[];
  measured: { label: 'percentile' | 'topFive'; mbps: number };
  /** What is billed whatever was measured. */
  least: { label: 'floor' | 'commitment'; mbps: number };
}

export function plotTerms({ item, basis }: SampledCharge): PlotTerms {
  const mbps = Number(basis.measuredMbps);
  if (item === 'overage')
    return {
      slotValue: 'mean',
      ranked: basis.measuredDates,
      measured: { label: basis.method === 'p95' ? 'percentile' : 'topFive', mbps },
      least: { label: 'commitment', mbps: basis.commitMbps },
    };
  return {
    slotValue: basis.slotValue,
    ranked: basis.rankedDates ?? (basis.rankedDays === 'valid' ? basis.validDates : basis.dates),
    measured: { label: 'percentile', mbps },
    least: { label: 'floor', mbps: basis.floorMbps },
  };
}
