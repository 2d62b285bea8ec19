import type { Burstable } from '../../price-books/products.js';
import { type Fraction, greaterOf, isAbove, meanOf, plus, whole } from '../fraction.js';
import type { DaySamples } from '../rated-resource.js';

const SLOT_MS = 5 * 60_000;

/** How one source's samples that start in a slot become its value. */
export type SlotValue = 'mean' | 'peak';

/**
 * What a slot takes from its two directions, once each is summed over the sources. The published
 * tariffs go by `max_by_sample`: where one source measured a slot, each sample counts with its
 * greater direction. Samples of several sources cannot be paired, so there it is `max`.
 */
export type Direction = Burstable['direction'] | 'max_by_sample';

/** Far wider than the error of a mean of floats. */
const FLOAT_DOUBT = 1e-9;

/** One day's 5-minute slots. Floats serve to rank them, and `exactBps` to bill one. */
export class DaySlots {
  /** In bit/s, and 0 where there is no sample. */
  readonly values: Float64Array;
  readonly sampled: number = 0;
  private readonly peaks: Float64Array;

  constructor(
    private readonly day: { start: Date; end: Date },
    private readonly slotValue: SlotValue,
    private readonly direction: Direction,
    private readonly sources: readonly DaySamples[],
  ) {
    const length = Math.ceil((day.end.getTime() - day.start.getTime()) / SLOT_MS);
    const peaks = new Float64Array(length);
    const means = new Float64Array(length);
    // Samples are in order of time, so each source is read once, from its place here on.
    const cursors = sources.map((samples) => ({ samples, next: 0 }));
    for (let slot = 0; slot < length; slot++) {
      const end = (slot + 1) * SLOT_MS;
      let measuring = 0,
        meanIn = 0,
        meanOut = 0,
        meanGreater = 0,
        peakIn = 0,
        peakOut = 0;
      for (const cursor of cursors) {
        const { offsets, inBps, outBps } = cursor.samples;
        let next = cursor.next,
          sumIn = 0,
          sumOut = 0,
          sumGreater = 0,
          mostIn = 0,
          mostOut = 0;
        for (; next < offsets.length && (offsets[next] ?? 0) < end; next++) {
          const inbound = inBps[next] ?? 0;
          const outbound = outBps[next] ?? 0;
          sumIn += inbound;
          sumOut += outbound;
          sumGreater += Math.max(inbound, outbound);
          if (inbound > mostIn) mostIn = inbound;
          if (outbound > mostOut) mostOut = outbound;
        }
        const count = next - cursor.next;
        if (count === 0) continue;
        cursor.next = next;
        measuring++;
        meanIn += sumIn / count;
        meanOut += sumOut / count;
        meanGreater = sumGreater / count;
        peakIn += mostIn;
        peakOut += mostOut;
      }
      if (measuring === 0) continue;
      peaks[slot] = directed(direction, peakIn, peakOut);
      means[slot] = this.goesBySample(measuring)
        ? meanGreater
        : directed(direction, meanIn, meanOut);
      this.sampled++;
    }
    this.peaks = peaks;
    this.values = slotValue === 'peak' ? peaks : means;
  }

  startOf(slot: number): Date {
    return new Date(this.day.start.getTime() + slot * SLOT_MS);
  }

  exactBps(slot: number): Fraction {
    const measuring = this.sources
      .map((samples) => samplesIn(slot, samples))
      .filter((samples) => samples.length > 0);
    const total = (rateOf: (sample: Rates) => number): Fraction =>
      measuring
        .map((samples) => samples.map((sample) => whole(rateOf(sample))))
        .map((rates) => (this.slotValue === 'peak' ? rates.reduce(greaterOf) : meanOf(rates)))
        .reduce(plus, whole(0));
    if (this.goesBySample(measuring.length)) return total((rates) => Math.max(...rates));
    const [inbound, outbound] = [total((rates) => rates[0]), total((rates) => rates[1])];
    if (this.direction === 'in') return inbound;
    if (this.direction === 'out') return outbound;
    return (this.direction === 'sum' ? plus : greaterOf)(inbound, outbound);
  }

  hasSlotAbove(bps: number): boolean {
    const doubt = bps * FLOAT_DOUBT;
    return this.values.some((value, slot) => {
      if (value > bps + doubt) return true;
      const mayBeAbove = value > bps - doubt && (this.peaks[slot] ?? 0) > bps;
      return mayBeAbove && isAbove(this.exactBps(slot), bps);
    });
  }

  /** It goes by each slot's highest samples, so that a mean cannot hide a faulty one. */
  countWithSampleAbove(bps: number): number {
    let count = 0;
    for (const peak of this.peaks) if (peak > bps) count++;
    return count;
  }

  private goesBySample(sources: number): boolean {
    return sources === 1 && this.direction === 'max_by_sample';
  }
}

function directed(direction: Direction, inbound: number, outbound: number): number {
  if (direction === 'in') return inbound;
  if (direction === 'out') return outbound;
  return direction === 'sum' ? inbound + outbound : Math.max(inbound, outbound);
}

type Rates = [inBps: number, outBps: number];

function samplesIn(slot: number, { offsets, inBps, outBps }: DaySamples): Rates[] {
  const samples: Rates[] = [];
  for (let index = 0; index < offsets.length; index++) {
    if (slotAt(offsets[index] ?? 0) === slot) samples.push([inBps[index] ?? 0, outBps[index] ?? 0]);
  }
  return samples;
}

/** `offset` is in milliseconds from the start of the day. */
export const slotAt = (offset: number): number => Math.floor(offset / SLOT_MS);
