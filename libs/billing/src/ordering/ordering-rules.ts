import { type Account, amountToClear } from '@app/accounts';
import { conflict, formatMoney, monthAt, shiftPeriod } from '@app/platform';
import type { Catalogue } from '../price-books/catalogue.js';
import { checkOrder, type Order } from '../rating/check-order.js';

export function refuseInArrears(account: Account, action: string): void {
  if (!account.arrearsSince) return;
  const owed = `${formatMoney(amountToClear(account), account.currency)} ${account.currency}`;
  throw conflict('account_in_arrears', `An account in arrears cannot ${action}: pay ${owed} first`);
}

/** Next month may have another book, which has to price the resource too. */
export function checkPriced(catalogue: Catalogue, account: Account, order: Order): void {
  const month = monthAt(order.at, account.timeZone);
  const book = catalogue.bookFor(account, month.period);
  const nextBook = catalogue.bookFor(account, shiftPeriod(month.period, 1));
  checkOrder(book, order);
  if (nextBook !== book) checkOrder(nextBook, { ...order, at: month.end, alreadyRuns: true });
}
