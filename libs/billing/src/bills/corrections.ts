import {
  formatMoney,
  type JsonObject,
  minorUnitsIn,
  type Store,
  sumOf,
  unique,
} from '@app/platform';
import { type BillItem, type BillLine, chargedFor, USAGE_ITEMS } from '../rating/bill-line.js';
import type { LateUsage } from '../usage/late-usage.entity.js';
import { Bill } from './bill.entity.js';

type Corrector = (
  late: LateUsage,
  rerated: BillLine[],
  currency: string,
  inDoubt: BillItem[],
) => BillLine[];

/**
 * Returns what turns a re-rated month into corrections: for each usage item, the difference from
 * all that has been billed for it, earlier corrections included. An item in doubt stays as it
 * was billed.
 */
export function prepareCorrections(bills: Bill[]): Corrector {
  const billed = sumBilled(bills);
  return ({ resourceId, period }, rerated, currency, inDoubt) =>
    USAGE_ITEMS.filter((item) => !inDoubt.includes(item)).flatMap((item): BillLine[] => {
      const lines = rerated.filter((each) => each.item === item);
      const now = sumOf(lines.map(({ amount }) => amount));
      const before = billed.get(`${resourceId} ${period} ${item}`) ?? 0n;
      if (now === before) return [];
      const sums = { billed: formatMoney(before, currency), rerated: formatMoney(now, currency) };
      const basis = {
        period,
        item,
        ...sums,
        formula: `${sums.rerated} − ${sums.billed}`,
        ...ratingOf(lines, currency),
      };
      return [{ resourceId, item: 'correction', amount: now - before, basis }];
    });
}

/** A month whose terms changed has several lines for an item, and no one of them is its rating. */
function ratingOf(lines: BillLine[], currency: string): JsonObject {
  if (lines.length < 2) return { rating: lines[0]?.basis ?? null };
  const parts = lines.map(({ amount, basis }) => ({
    amount: formatMoney(amount, currency),
    basis,
  }));
  return { rating: null, parts };
}

/** The bills that late usage may correct, and those that may have corrected them already. */
export async function readBillsSince(store: Store, late: LateUsage[]): Promise<Bill[]> {
  if (late.length === 0) return [];
  return store.select(Bill, 'WHERE account_id = ANY($1) AND period >= $2', [
    unique(late.map(({ accountId }) => accountId)),
    late.map(({ period }) => period).sort()[0],
  ]);
}

function sumBilled(bills: Bill[]): Map<string, bigint> {
  const billed = new Map<string, bigint>();
  for (const bill of bills) {
    for (const line of bill.lines) {
      const { period, item } = chargedFor(line, bill.period);
      const key = `${line.resourceId} ${period} ${item}`;
      billed.set(key, (billed.get(key) ?? 0n) + minorUnitsIn(line.amount));
    }
  }
  return billed;
}
