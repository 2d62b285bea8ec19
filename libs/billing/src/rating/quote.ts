import { regionOf, type ResourceKind, serviceTerms } from '@app/kinds';
import { Decimal, type JsonObject, monthAt } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import { rowInForce } from '../price-books/price-rows.js';
import { covers } from '../price-books/regions.js';
import { type BillLine, chargedFor } from './bill-line.js';
import { amountDue } from './charge.js';
import { whole } from './fraction.js';
import { methodsFor } from './methods/all-methods.js';
import type { PriceQuery, UsagePrice } from './pricing-method.js';
import { rateResource } from './rate-resource.js';
import { productFor, tariffFor } from './tariff-for.js';
import { addTax, type Sums, taxTerms } from './tax.js';

export interface QuotedOrder {
  kind: ResourceKind;
  /** As `parseSpec` returned it. */
  spec: JsonObject;
  at: Date;
  discountPercent: string;
  /** From tax. */
  exempt?: boolean;
}

/** Amounts are discounted and in minor units. Usage prices are list prices. */
export interface Quote {
  /** The fixed fees of a whole month: `lines` and their tax. */
  monthly: Sums;
  setupFee: Sums;
  lines: Omit<BillLine, 'resourceId'>[];
  usagePrices: UsagePrice[];
}

/** A region that no row names has no fee. A service has one for each unit. */
function listedSetupFee(query: PriceQuery): Decimal {
  const { book, month, kind, spec } = query;
  if (kind === 'service') {
    return new Decimal(productFor(query).setupFee ?? 0).times(serviceTerms(spec).quantity);
  }
  const { setupFee = [] } = tariffFor(query);
  const rows = setupFee.filter(({ regions }) => covers(book.regions, regions, regionOf(spec)));
  return new Decimal(rowInForce(rows, month.period)?.amount ?? 0);
}

/** In minor units, after the discount. */
export function setupFeeOf(book: PriceBook, order: QuotedOrder): bigint {
  const { kind, spec, at, discountPercent } = order;
  const fee = listedSetupFee({ book, month: monthAt(at, book.timeZone), kind, spec });
  return amountDue(whole(fee), discountPercent, book.currency);
}

const sumsOf = ({ net, taxes, total }: Sums): Sums => ({ net, taxes, total });

export function taxedSetupFee(book: PriceBook, order: QuotedOrder): Sums {
  const { period } = monthAt(order.at, book.timeZone);
  const terms = taxTerms(book, period, 'setup_fee', order.exempt ?? false);
  const amount = setupFeeOf(book, order);
  return sumsOf(addTax(amount > 0n ? [{ amount }] : [], () => terms));
}

/** At the prices of the month of `at`. Whether it may be ordered is for `checkOrder` to say. */
export function quote(book: PriceBook, order: QuotedOrder): Quote {
  const { kind, spec, at, discountPercent } = order;
  const month = monthAt(at, book.timeZone);
  const query = { book, month, kind, spec };
  const spans = [{ from: month.start, to: null, spec }];
  const lines = rateResource(book, month, { id: 'quote', kind, discountPercent, spans });
  const termsOf = (line: BillLine) =>
    taxTerms(book, month.period, chargedFor(line, month.period).item, order.exempt ?? false);
  return {
    monthly: sumsOf(addTax(lines, termsOf)),
    setupFee: taxedSetupFee(book, order),
    lines: lines.map(({ item, amount, basis }) => ({ item, amount, basis })),
    usagePrices: methodsFor(query).flatMap((method) => method.usagePrice?.(query) ?? []),
  };
}
