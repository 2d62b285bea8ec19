import type { ResourceKind } from '@app/kinds';
import type { Resource } from '@app/lifecycle';
import type { JsonObject } from '@app/platform';
import type { ChargedItem } from './bill-line.js';

/** A time in which a resource was billed at one specification: from `from` up to, not at, `to`. */
export interface BilledSpan {
  from: Date;
  /** Null while it is still billed. */
  to: Date | null;
  spec: JsonObject;
}

export interface Terms {
  /** A decimal from "0" to "100". */
  discountPercent: string;
  /** Unit prices that stand in for the book's. */
  prices: Partial<Record<ChargedItem, string>>;
}

/** What it leaves out stays as it was. */
export interface DatedChange {
  /** A date in the book's time zone. */
  from: string;
  discountPercent: string | null;
  /** A null goes back to the book's. */
  prices: Partial<Record<ChargedItem, string | null>>;
}

/** The discount of the order, and the changes of terms since, in order of their dates. */
export interface Contract extends Pick<Terms, 'discountPercent'> {
  changes?: readonly DatedChange[];
}

export interface RatedResource
  extends Contract, Partial<Pick<Resource, 'billedFrom' | 'state' | 'endedAt' | 'endsAt'>> {
  id: string;
  kind: ResourceKind;
  /** In order and not overlapping. They may reach outside the month that is rated. */
  spans: BilledSpan[];
}

/** One source's bandwidth samples of a day, in order of time. */
export interface DaySamples {
  /** When each sample's interval starts, in milliseconds from the start of the day. */
  offsets: ArrayLike<number>;
  inBps: ArrayLike<number>;
  outBps: ArrayLike<number>;
}

/** What was measured in a month, by date in the book's time zone, on billable days or not. */
export interface MonthUsage {
  /** A day has one item for each source. */
  bandwidth: ReadonlyMap<string, readonly DaySamples[]>;
  outBytes: ReadonlyMap<string, bigint>;
  /** The highest figure in doubt that an operator has accepted for the month. */
  acceptedMbps?: string | undefined;
}

export const NO_USAGE: MonthUsage = { bandwidth: new Map(), outBytes: new Map() };
