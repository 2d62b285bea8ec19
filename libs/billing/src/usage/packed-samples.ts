import type { DaySamples } from '../rating/rated-resource.js';

// The stored form of a day. Stored days outlive releases, so another layout takes another version.
//
//   1 byte     the version, 1
//   20 bytes   for each sample, in order of time and little-endian:
//     uint32     milliseconds from the start of the day to the start of the interval
//     float64    inbound bit/s
//     float64    outbound bit/s
const VERSION = 1;
const HEADER_BYTES = 1;
const SAMPLE_BYTES = 20;
const INBOUND = 4;
const OUTBOUND = 12;

/** SQL for the time of day of the last of `samples`. PostgreSQL fetches only that end of the value. */
export const lastOffsetSql = (samples: string): string => `(
  SELECT get_byte(b, 0) + (get_byte(b, 1) << 8) + (get_byte(b, 2) << 16) + (get_byte(b, 3) << 24)
  FROM substr(${samples}, octet_length(${samples}) - ${SAMPLE_BYTES - 1}, ${INBOUND}) b)`;

/** SQL for how many `samples` there are. PostgreSQL fetches none of them. */
export const countSql = (samples: string): string =>
  `(octet_length(${samples}) - ${HEADER_BYTES}) / ${SAMPLE_BYTES}`;

/** SQL that adds the one sample of `excluded` to the day `t`, if it is over `lead` ms after the last. */
export const appendSql = (lead: number): string => `
  SET samples = t.samples || substr(excluded.samples, ${HEADER_BYTES + 1})
  WHERE get_byte(substr(t.samples, 1, 1), 0) = ${VERSION}
    AND ${lastOffsetSql('t.samples')} < ${lastOffsetSql('excluded.samples')} - ${lead}`;

export interface BandwidthSample {
  /** The start of the interval, in milliseconds since 1970. */
  at: number;
  inBps: number;
  outBps: number;
}

const viewOf = (packed: Buffer): DataView =>
  new DataView(packed.buffer, packed.byteOffset, packed.length);

const placeOf = (index: number): number => HEADER_BYTES + index * SAMPLE_BYTES;

function countOf(packed: Buffer): number {
  const count = (packed.length - HEADER_BYTES) / SAMPLE_BYTES;
  if (packed[0] !== VERSION || !Number.isInteger(count)) {
    throw new Error('A day of bandwidth samples is stored in a layout that is not known');
  }
  return count;
}

/** `samples` are of one day, in order of time. Equal samples give equal bytes. */
export function packSamples(samples: readonly BandwidthSample[], dayStart: Date): Buffer {
  const packed = Buffer.alloc(placeOf(samples.length));
  const view = viewOf(packed);
  const start = dayStart.getTime();
  packed[0] = VERSION;
  samples.forEach(({ at, inBps, outBps }, index) => {
    const place = placeOf(index);
    view.setUint32(place, at - start, true);
    // JSON can say -0, whose bytes are not those of 0.
    view.setFloat64(place + INBOUND, Math.abs(inBps), true);
    view.setFloat64(place + OUTBOUND, Math.abs(outBps), true);
  });
  return packed;
}

export function unpackSamples(packed: Buffer, dayStart: Date): BandwidthSample[] {
  const view = viewOf(packed);
  const start = dayStart.getTime();
  return Array.from({ length: countOf(packed) }, (_, index) => ({
    at: start + view.getUint32(placeOf(index), true),
    inBps: view.getFloat64(placeOf(index) + INBOUND, true),
    outBps: view.getFloat64(placeOf(index) + OUTBOUND, true),
  }));
}

/** Makes no object for each sample, since a month close reads millions. */
export function unpackForRating(packed: Buffer): DaySamples {
  const view = viewOf(packed);
  const count = countOf(packed);
  const offsets = new Uint32Array(count);
  const inBps = new Float64Array(count);
  const outBps = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const place = placeOf(index);
    offsets[index] = view.getUint32(place, true);
    inBps[index] = view.getFloat64(place + INBOUND, true);
    outBps[index] = view.getFloat64(place + OUTBOUND, true);
  }
  return { offsets, inBps, outBps };
}
