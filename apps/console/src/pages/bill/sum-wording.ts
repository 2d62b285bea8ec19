import type { Bases, DateRun, PercentileBasis } from './basis';

/** A sentence that is false or undefined does not apply. */
type Sentences = (string | false | undefined)[];

/** What one language supplies to put a line's sum into words. */
export interface SumWording {
  items: Record<keyof Bases, string>;
  sums: {
    [Item in keyof Bases]: (basis: Bases[Item], money: (amount: string) => string) => Sentences;
  };
  /** How far the samples can be trusted. */
  doubts: (
    basis: Pick<PercentileBasis, 'slots' | 'sampledSlots' | 'coveragePercent'> & {
      slotsAboveBandwidth?: number;
    },
  ) => Sentences;
  dates: (runs: DateRun[]) => string;
  discount: (percent: string) => string;
  ownPrice: (listPrice: string) => string;
  termsChanged: (days: number, outOfDays: number) => string;
  measuredOnce: string;
  correctionOf: (item: string, month: string) => string;
  correction: (month: string, billed: string, rerated: string) => string;
  sum: string;
  newSum: string;
  difference: string;
  /** What stands between two sentences. */
  space: string;
}

export const listRuns = (runs: DateRun[], to: string, comma: string): string =>
  runs.map(({ first, last }) => (first === last ? first : first + to + last)).join(comma);

export const sizeOf = ({ spec }: Bases['occupancy']): string =>
  spec.size ?? `${spec.bandwidthMbps ?? ''} Mbps`;
