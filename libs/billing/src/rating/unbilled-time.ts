import { earliest } from '@app/platform';
import type { DaySamples, RatedResource } from './rated-resource.js';

/** In milliseconds since 1970: from `from` up to, not at, `to`. */
export interface Gap {
  from: number;
  to: number;
}

/**
 * When a resource was cut off and not billed. The hours before its activation and after its
 * deletion or set end are not among them: those days count whole.
 */
export function unbilledTime({ spans, billedFrom, state, endedAt, endsAt }: RatedResource): Gap[] {
  const gaps: Gap[] = [];
  const [first] = spans;
  // It was registered on a port that was cut off.
  if (first && billedFrom && billedFrom < first.from) {
    gaps.push({ from: -Infinity, to: first.from.getTime() });
  }
  const deletedAt = earliest([endsAt, state === 'deleted' ? endedAt : null]);
  spans.forEach(({ to: end }, index) => {
    if (!end) return;
    const next = spans[index + 1];
    const gap = { from: end.getTime(), to: next?.from.getTime() ?? Infinity };
    const isDeletion = !next && deletedAt?.getTime() === gap.from;
    if (gap.from < gap.to && !isDeletion) gaps.push(gap);
  });
  return gaps;
}

/** Parts a day's samples by whether they start in one of the gaps. */
export function partSamples(
  samples: DaySamples,
  day: { start: Date; end: Date },
  gaps: readonly Gap[],
): { billed: DaySamples; unbilled: DaySamples } {
  const start = day.start.getTime();
  const ofDay = gaps.filter(({ from, to }) => from < day.end.getTime() && to > start);
  const [billed, unbilled] = [noSamples(), noSamples()];
  if (ofDay.length === 0) return { billed: samples, unbilled };
  Array.from(samples.offsets).forEach((offset, index) => {
    const at = start + offset;
    const part = ofDay.some(({ from, to }) => from <= at && at < to) ? unbilled : billed;
    part.offsets.push(offset);
    part.inBps.push(samples.inBps[index] ?? 0);
    part.outBps.push(samples.outBps[index] ?? 0);
  });
  return { billed, unbilled };
}

const noSamples = (): Record<keyof DaySamples, number[]> => ({
  offsets: [],
  inBps: [],
  outBps: [],
});
