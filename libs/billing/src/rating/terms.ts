import { Decimal, groupBy, only } from '@app/platform';
import type { ChargedItem } from './bill-line.js';
import type { BillableDay } from './billable-days.js';
import type { ResourceMonth } from './pricing-method.js';
import type { Contract, Terms } from './rated-resource.js';
import { unlessFree } from './tariff-for.js';

/** What was agreed for a date. */
export function termsOn({ discountPercent, changes = [] }: Contract, date: string): Terms {
  const terms: Terms = { discountPercent, prices: {} };
  for (const change of changes) {
    if (change.from > date) break;
    terms.discountPercent = change.discountPercent ?? terms.discountPercent;
    const prices = Object.entries({ ...terms.prices, ...change.prices });
    terms.prices = Object.fromEntries(prices.filter(([, price]) => price !== null));
  }
  return terms;
}

/** The days on which an item had one price and one discount. */
export interface Run {
  days: BillableDay[];
  unitPrice: string;
  /** For the line's basis. */
  terms: {
    discountPercent: string;
    /** The book's price, where `unitPrice` is the resource's own. */
    listUnitPrice?: string;
    /** How many days there were to share out, where the line has only some. */
    outOfDays?: number;
  };
}

/** Parts the days by the item's terms. Those on which it is free, with no own price, are left out. */
export function runsOf(
  { contract, days: billable }: ResourceMonth,
  item: ChargedItem,
  listPrice: string | undefined,
  days = billable,
): Run[] {
  const termsOf = ({ date }: BillableDay) => {
    const { discountPercent, prices } = termsOn(contract, date);
    return { discountPercent, own: prices[item] };
  };
  const byValue = (day: BillableDay) =>
    Object.values(termsOf(day))
      .map((figure) => figure && new Decimal(figure).toFixed())
      .join();
  const groups = contract.changes?.length ? [...groupBy(days, byValue).values()] : [[...days]];
  return groups.flatMap((ofRun) => {
    const { discountPercent, own } = termsOf(only(ofRun));
    const unitPrice = own ?? unlessFree(listPrice);
    if (unitPrice === undefined) return [];
    const terms = {
      discountPercent,
      ...(own !== undefined && { listUnitPrice: listPrice ?? '0' }),
      ...(groups.length > 1 && { outOfDays: days.length }),
    };
    return { days: ofRun, unitPrice, terms };
  });
}

export const hasOwnPrice = (resource: ResourceMonth, item: ChargedItem): boolean =>
  runsOf(resource, item, undefined).length > 0;
