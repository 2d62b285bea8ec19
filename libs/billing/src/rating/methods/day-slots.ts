import { Decimal } from '@app/platform';
import { type Fraction, isAbove, whole } from '../fraction.js';
import type { DaySamples } from '../rated-resource.js';

export const SLOT_MS = 5 * 60_000;

/** How the samples that start in one slot become its value. */
export type SlotValue = 'mean' | 'peak';

/** Far wider than the error of a mean of floats. */
const FLOAT_DOUBT = 1e-9;

const NO_SAMPLES: DaySamples = { offsets: [], bps: [] };

/** One day's 5-minute slots. Floats serve to rank them, and `exactBps` to bill one. */
export class DaySlots {
  /** In bit/s, and 0 where there is no sample. */
  readonly values: Float64Array;
  readonly sampled: number = 0;
  private readonly peaks: Float64Array;

  constructor(
    readonly start: Date,
    end: Date,
    private readonly slotValue: SlotValue,
    private readonly samples = NO_SAMPLES,
  ) {
    const length = Math.ceil((end.getTime() - start.getTime()) / SLOT_MS);
    const peaks = new Float64Array(length);
    const means = new Float64Array(length);
    const { offsets, bps } = samples;
    // Samples are in order of time, so those of one slot are neighbours.
    for (let next = 0; next < offsets.length;) {
      const first = next;
      const slot = this.slotOf(first);
      let sum = 0;
      let peak = 0;
      do {
        const rate = bps[next++] ?? 0;
        sum += rate;
        if (rate > peak) peak = rate;
      } while (next < offsets.length && this.slotOf(next) === slot);
      peaks[slot] = peak;
      means[slot] = sum / (next - first);
      this.sampled++;
    }
    this.peaks = peaks;
    this.values = slotValue === 'peak' ? peaks : means;
  }

  exactBps(slot: number): Fraction {
    if (this.slotValue === 'peak') return whole(this.peaks[slot] ?? 0);
    const rates = Array.from(this.samples.bps).filter((_, index) => this.slotOf(index) === slot);
    if (rates.length === 0) return whole(0);
    const numerator = rates.reduce((sum, rate) => sum.plus(rate), new Decimal(0));
    return { numerator, denominator: rates.length };
  }

  hasSlotAbove(bps: number): boolean {
    const doubt = bps * FLOAT_DOUBT;
    return this.values.some((value, slot) => {
      if (value > bps + doubt) return true;
      const mayBeAbove = value > bps - doubt && (this.peaks[slot] ?? 0) > bps;
      return mayBeAbove && isAbove(this.exactBps(slot), bps);
    });
  }

  /** It goes by each slot's highest sample, so that a mean cannot hide a faulty one. */
  countWithSampleAbove(bps: number): number {
    let count = 0;
    for (const peak of this.peaks) if (peak > bps) count++;
    return count;
  }

  private slotOf(sample: number): number {
    return Math.floor((this.samples.offsets[sample] ?? 0) / SLOT_MS);
  }
}
