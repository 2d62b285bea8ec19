import { after, DAY, type Fault, Problem } from '@app/platform';
import type { BandwidthSample } from '../usage/packed-samples.js';
import { inParts, type SampleList } from '../usage/sample-list.js';

export const MOST_ITEMS = 500_000;
export const SHORTEST_INTERVAL = 60;
export const LONGEST_INTERVAL = 300;
/** A thousand times the widest channel. Below it, too high a rate is stored and flagged. */
export const HIGHEST_BPS = 1e15;
export const MOST_BYTES = 10n ** 18n;

export const INTERVAL_RULE = `must be a whole number of seconds from ${SHORTEST_INTERVAL} to ${LONGEST_INTERVAL}`;
export const RATE_RULE = 'must be a finite number of bit/s from 0 to 10^15';
export const BYTES_RULE = 'must be a whole number of bytes from 0 to 10^18';
export const LENGTH_RULE = `must hold at most ${MOST_ITEMS} items: send the rest separately`;

// A wrong export is usually wrong in every row.
const MOST_FAULTS = 1000;

export interface BandwidthBatch {
  source?: string | null | undefined;
  intervalSeconds: number;
  samples: SampleList;
}

export interface Traffic {
  reference: string;
  /** In milliseconds since 1970. */
  at: number;
  outBytes: bigint;
  inBytes: bigint;
}

type Refuse = (field: string, message: string) => void;

/** Like `checkEach`, but for very many items: it throws once, and stops at a screenful of faults. */
export function faultsIn<Item>(
  list: string,
  items: Iterable<Item>,
  check: (item: Item, refuse: Refuse) => void,
  firstIndex = 0,
): Fault[] {
  const faults: Fault[] = [];
  let index = firstIndex;
  const refuse: Refuse = (field, message) => {
    faults.push({ field: `${list}.${index}.${field}`, message, index });
  };
  for (const item of items) {
    check(item, refuse);
    if (faults.length >= MOST_FAULTS) break;
    index++;
  }
  return faults;
}

export async function checkBandwidth(
  { intervalSeconds, samples }: BandwidthBatch,
  now: Date,
): Promise<void> {
  const checkTime = timeCheck(now);
  const check = ({ at, inBps, outBps }: BandwidthSample, refuse: Refuse): void => {
    checkTime(at, refuse);
    if (!isRate(inBps)) refuse('inBps', RATE_RULE);
    if (!isRate(outBps)) refuse('outBps', RATE_RULE);
  };
  const faults: Fault[] = [];
  for await (const [part, from] of inParts(samples)) {
    if (faults.push(...faultsIn('samples', part, check, from)) >= MOST_FAULTS) break;
  }
  if (!(intervalSeconds >= SHORTEST_INTERVAL && intervalSeconds <= LONGEST_INTERVAL)) {
    faults.unshift({ field: 'intervalSeconds', message: INTERVAL_RULE });
  }
  if (faults.length > 0) throw new Problem(422, 'invalid_input', faults);
}

export function checkTraffic(records: readonly Traffic[], now: Date): void {
  const checkTime = timeCheck(now);
  const faults = faultsIn('records', records, ({ at, outBytes, inBytes }, refuse) => {
    checkTime(at, refuse);
    if (!isByteCount(outBytes)) refuse('outBytes', BYTES_RULE);
    if (!isByteCount(inBytes)) refuse('inBytes', BYTES_RULE);
  });
  if (faults.length > 0) throw new Problem(422, 'invalid_input', faults);
}

const isRate = (bps: number): boolean => bps >= 0 && bps <= HIGHEST_BPS;

const isByteCount = (bytes: bigint): boolean => bytes >= 0n && bytes <= MOST_BYTES;

function timeCheck(now: Date): (at: number, refuse: Refuse) => void {
  const latest = after(now, DAY).getTime();
  const tooFarAhead = `must be at most a day ahead of the clock, which is at ${now.toISOString()}`;
  return (at, refuse) => {
    if (at > latest) refuse('at', tooFarAhead);
    else if (!(at >= 0)) refuse('at', 'must be a time in 1970 or later');
  };
}
