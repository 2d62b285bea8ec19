import { sizingOf } from '@app/kinds';
import { currencyDigits, Decimal, type JsonObject } from '@app/platform';
import type { BillItem } from '../rating/bill-line.js';
import type { StatementLine } from './statement.js';

/** A correction has costs only: FOCUS lets it leave out quantities and unit prices. */
export interface FocusPricing {
  listCost: string;
  contractedCost: string;
  listUnitPrice?: string;
  contractedUnitPrice?: string;
  priced?: Measure;
  consumed?: Measure;
}

interface Measure {
  quantity: string;
  unit: string;
}

const SHARE_PLACES = 10;

const field = (basis: JsonObject, name: string): Decimal =>
  new Decimal(basis[name] as string | number);

const prorated = (quantity: Decimal, basis: JsonObject, part: string, whole: string): string =>
  quantity
    .times(field(basis, part))
    .dividedBy(field(basis, whole))
    .toDecimalPlaces(SHARE_PLACES)
    .toFixed();

const monthsOf = (unit: string, basis: JsonObject): Measure => ({
  quantity: prorated(new Decimal(1), basis, 'days', 'daysInMonth'),
  unit,
});

const proratedByDay =
  (unit: string) =>
  ({ basis }: StatementLine): Measure => ({
    quantity: prorated(field(basis, 'quantity'), basis, 'days', 'daysInMonth'),
    unit,
  });

/** How many times the line's unit price was charged, in the units that FOCUS prescribes. */
const PRICED: Record<Exclude<BillItem, 'correction'>, (line: StatementLine) => Measure> = {
  occupancy: ({ basis, resource }) => monthsOf(sizingOf(resource.kind).focusUnit, basis),
  network: ({ basis }) => monthsOf('Site-Months', basis),
  routes: ({ basis }) => ({
    quantity: prorated(
      field(basis, 'quantity'),
      basis,
      'days',
      basis.outOfDays ? 'outOfDays' : 'days',
    ),
    unit: 'Routes',
  }),
  traffic: ({ basis }) => ({
    quantity: basis.quantity as string,
    unit: basis.unitBase === 1000 ? 'GB' : 'GiB',
  }),
  addresses: ({ basis }) => ({
    quantity: prorated(field(basis, 'quantity'), basis, 'billedSeconds', 'secondsInMonth'),
    unit: 'Address-Months',
  }),
  bandwidth_p95: ({ basis }) => ({
    quantity: prorated(field(basis, 'quantity'), basis, 'validDays', 'daysInMonth'),
    unit: 'Mb/Second',
  }),
  service: proratedByDay('Unit-Months'),
  commitment: proratedByDay('Mb/Second'),
  overage: proratedByDay('Mb/Second'),
};

const measuredMbps = (basis: JsonObject): Measure => ({
  quantity: basis.measuredMbps as string,
  unit: 'Mb/Second',
});

/** What was measured, where floors, allowances or rounding make it differ from what is priced. */
const CONSUMED: Partial<Record<BillItem, (basis: JsonObject) => Measure>> = {
  routes: (basis) => ({ quantity: field(basis, 'highestRoutes').toFixed(), unit: 'Routes' }),
  traffic: (basis) => ({ quantity: basis.outBytes as string, unit: 'B' }),
  bandwidth_p95: measuredMbps,
  overage: measuredMbps,
};

const shareDue = (basis: JsonObject): Decimal =>
  new Decimal(100).minus(field(basis, 'discountPercent')).dividedBy(100);

const listPrice = (basis: JsonObject): Decimal =>
  field(basis, basis.listUnitPrice === undefined ? 'unitPrice' : 'listUnitPrice');

/** Tax has rows of its own, so it comes out of a price that includes it. */
export function withoutTax(price: Decimal, { amount, net, taxes, bill }: StatementLine): Decimal {
  if (!net || Number(amount) === 0) return price;
  const rates = bill.taxes
    .filter((_, place) => taxes?.includes(place))
    .map(({ percent }) => percent);
  // An exempt customer's bill names no rate.
  const [part, whole] = taxes ? [100, Decimal.sum(100, ...rates)] : [net, amount];
  return price.times(part).dividedBy(whole).toDecimalPlaces(SHARE_PLACES);
}

export function focusPricing(line: StatementLine): FocusPricing {
  const { item, basis } = line;
  if (item === 'correction') return correctionPricing(line);
  const priced = PRICED[item](line);
  const list = withoutTax(listPrice(basis), line);
  const contracted = withoutTax(field(basis, 'unitPrice'), line).times(shareDue(basis));
  // Unrounded, because FOCUS wants each cost to equal its unit price times the quantity.
  return {
    listUnitPrice: list.toFixed(),
    listCost: list.times(priced.quantity).toFixed(),
    contractedUnitPrice: contracted.toFixed(),
    contractedCost: contracted.times(priced.quantity).toFixed(),
    priced,
    consumed: CONSUMED[item]?.(basis) ?? priced,
  };
}

function correctionPricing({
  amount: gross,
  net: amount = gross,
  basis,
  bill,
}: StatementLine): FocusPricing {
  const { rating, parts = [] } = basis as { rating: JsonObject | null; parts?: Part[] };
  const rerated = Decimal.sum(0, ...parts.map((part) => part.amount));
  // Several lines share the difference as they share the month's new sum.
  const listCost = rerated.isZero()
    ? atListPrice({ amount, basis: rating })
    : Decimal.sum(...parts.map(atListPrice))
        .times(amount)
        .dividedBy(rerated);
  return { listCost: listCost.toFixed(currencyDigits(bill.currency)), contractedCost: amount };
}

interface Part extends JsonObject {
  amount: string;
  basis: JsonObject | null;
}

function atListPrice({ amount, basis }: Part): Decimal {
  if (!basis) return new Decimal(amount);
  const [list, own] = basis.listUnitPrice ? [listPrice(basis), field(basis, 'unitPrice')] : [1, 1];
  const paid = shareDue(basis).times(own);
  return paid.isZero() ? new Decimal(amount) : new Decimal(amount).times(list).dividedBy(paid);
}
