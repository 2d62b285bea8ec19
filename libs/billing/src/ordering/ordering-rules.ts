import { type Account, amountToClear } from '@app/accounts';
import type { Resource } from '@app/lifecycle';
import { conflict, formatMoney, invalid, monthAt, Problem, shiftPeriod } from '@app/platform';
import type { Catalogue } from '../price-books/catalogue.js';
import type { PriceBook } from '../price-books/price-book.js';
import { checkOrder, type Order } from '../rating/check-order.js';

export function refuseInArrears(account: Account, action: string): void {
  if (!account.arrearsSince || account.inTrial) return;
  const owed = `${formatMoney(amountToClear(account), account.currency)} ${account.currency}`;
  throw conflict('account_in_arrears', `An account in arrears cannot ${action}: pay ${owed} first`);
}

/** Coming months may have another book or version, which has to price the resource too. */
export function checkPriced(catalogue: Catalogue, account: Account, order: Order): void {
  const month = monthAt(order.at, account.timeZone);
  const book = catalogue.bookFor(account, month.period);
  checkOrder(book, order);
  for (const coming of catalogue.versionsFrom(account.priceBook, shiftPeriod(month.period, 1))) {
    if (coming !== book) checkOrder(coming, { ...order, at: month.end, alreadyRuns: true });
  }
}

export type PricedResource = Pick<Resource, 'id' | 'kind' | 'spec'>;

/** Refuses a book, as `field`, that would leave one of these resources unbillable. */
export function checkPricesResources(
  book: PriceBook,
  resources: PricedResource[],
  at: Date,
  field: string,
): void {
  for (const { id, kind, spec } of resources) {
    try {
      checkOrder(book, { kind, spec, at, alreadyRuns: true });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      throw invalid(field, `cannot price the resource "${id}" (${error.message})`, error.code);
    }
  }
}
