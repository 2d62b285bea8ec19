import type { ResourceKind } from '@app/kinds';
import type { JsonObject, Month } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import type { BillItem } from './bill-line.js';
import type { BillableDay } from './billable-days.js';
import type { Charge } from './charge.js';
import type { BilledSpan, Contract, MonthUsage } from './rated-resource.js';
import type { Gap } from './unbilled-time.js';

/** What to look up in a book. */
export interface PriceQuery {
  book: PriceBook;
  month: Month;
  kind: ResourceKind;
  spec: JsonObject;
}

/** A resource with a billable day in the month. `spec` is the last one that was billed. */
export interface ResourceMonth extends PriceQuery {
  resourceId: string;
  contract: Contract;
  spans: readonly BilledSpan[];
  unbilled: readonly Gap[];
  days: readonly BillableDay[];
  usage: MonthUsage;
}

/** A list price of something that is only known once it has been measured. */
export interface UsagePrice {
  item: BillItem;
  unit: string;
  unitPrice?: string;
  tiers?: { fromMbps: number; belowMbps: number; unitPrice: string }[];
  floorMbps?: number;
}

/** One way of charging. It yields nothing for a resource whose tariff does not use it. */
export interface PricingMethod {
  /** Throws `not_priced` unless the book prices this, or gives it free. */
  check: (query: PriceQuery) => unknown;
  /** Throws `InDoubt` rather than charge for a figure that cannot be true. */
  charges: (resource: ResourceMonth) => Charge[];
  usagePrice?: (query: PriceQuery) => UsagePrice | undefined;
}
