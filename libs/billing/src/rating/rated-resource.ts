import type { ResourceKind } from '@app/lifecycle';
import type { JsonObject } from '@app/platform';

/** A time in which a resource was billed at one specification: from `from` up to, not at, `to`. */
export interface BilledSpan {
  from: Date;
  /** Null while it is still billed. */
  to: Date | null;
  spec: JsonObject;
}

export interface RatedResource {
  id: string;
  kind: ResourceKind;
  /** A decimal from "0" to "100". */
  discountPercent: string;
  /** In order and not overlapping. They may reach outside the month that is rated. */
  spans: BilledSpan[];
}
