import { LONGEST_INTERVAL, SHORTEST_INTERVAL } from '@app/billing';
import { invalid, SECOND } from '@app/platform';
import type { BandwidthFormat, Source } from './source.js';

/** So many equal steps in a row are another interval, not a run of gaps. */
const STEADY_RUN = 12;

const RRDTOOL_ADVICE =
  'rrdtool thins an export to 400 rows unless told otherwise: export it again with ' +
  '--step 300 --maxrows 50000, from an archive that still has 5-minute rows';

const FINER: Partial<Record<BandwidthFormat, string>> = {
  'rrdtool-json': RRDTOOL_ADVICE,
  'rrdtool-xml': RRDTOOL_ADVICE,
  cacti: 'Export a shorter or more recent period, for which Cacti still has 5-minute rows',
  prometheus: 'Query again with step=300',
};

const refuse = (message: string): Error => invalid('intervalSeconds', message);

/** The seconds between each time and the next, in order of time. */
export function stepsBetween(instants: number[]): number[] {
  const sorted = Float64Array.from(instants.filter((at) => !Number.isNaN(at))).sort();
  return Array.from(sorted, (at, index) => (at - (sorted[index - 1] ?? at)) / SECOND).filter(
    (step) => step > 0,
  );
}

export function settleInterval({ step, format }: Source, steps: number[], given?: number): number {
  const usual = usualStep(steps);
  const interval = step ?? given ?? usual;
  if (interval === undefined) throw refuse('is needed, since one time does not show the interval');
  if (interval > LONGEST_INTERVAL) {
    const advice =
      FINER[format] ?? 'Export 5-minute samples; or, if these are such, give intervalSeconds';
    throw refuse(
      `is ${interval} in this file, and can be at most ${LONGEST_INTERVAL}: longer averages hide ` +
        `the peaks that are billed. ${advice}`,
    );
  }
  if (interval < SHORTEST_INTERVAL) {
    throw refuse(
      `is ${interval} in this file, and must be at least ${SHORTEST_INTERVAL}: export it again ` +
        'with a step of 60 to 300 seconds',
    );
  }
  if (given !== undefined && given !== interval) {
    throw refuse(`is ${given}, but the file states a step of ${interval}`);
  }
  if (usual !== undefined && usual < interval * 0.75) {
    throw refuse(`is ${interval}, but the times are ${usual} seconds apart`);
  }
  if ((step ?? given) === undefined) refuseChangeOfInterval(steps, interval);
  return interval;
}

/** Gaps only lengthen steps, and few are too short, so the interval is among the shorter ones. */
function usualStep(steps: number[]): number | undefined {
  const low = Float64Array.from(steps).sort()[Math.floor((steps.length - 1) / 4)];
  if (low === undefined) return undefined;
  const near = steps.filter((step) => step >= low * 0.75 && step <= low * 1.4);
  const mean = near.reduce((sum, step) => sum + step, 0) / near.length;
  // A poller runs on whole minutes, and is a little early or late.
  const minutes = Math.round(mean / 60) * 60;
  const tolerance = near.every((step) => step === low) ? 0.02 : 0.1;
  return Math.abs(mean - minutes) <= minutes * tolerance ? minutes : Math.round(mean);
}

// Tools that thin their older rows export both kinds in one table.
function refuseChangeOfInterval(steps: number[], interval: number): void {
  let run = 0;
  steps.forEach((step, index) => {
    const isOther = Math.abs(step - interval) > interval * 0.4;
    const isSteady = Math.abs(step - (steps[index - 1] ?? step)) <= step * 0.05;
    run = isOther && isSteady ? run + 1 : 0;
    if (run < STEADY_RUN) return;
    throw refuse(
      `changes within the file, between ${interval} and ${Math.round(step)}: send each part by ` +
        'itself; or, if every sample is equally long, give intervalSeconds',
    );
  });
}

export const missingIntervals = (steps: number[], interval: number): number =>
  steps.reduce((sum, step) => sum + Math.max(0, Math.round(step / interval) - 1), 0);
