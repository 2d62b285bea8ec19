import type { Account, Subscriber } from '@app/accounts';
import { monthAt, monthOf, parseMoney, shiftPeriod, type Transaction } from '@app/platform';
import type { Catalogue } from './catalogue.js';
import type { PriceBook } from './price-book.js';

// Accounts that join a book share it. A new version takes it alone, and so overlooks none of them.
const TURN = `hashtextextended('small debts', 0)`;

type Holder = Subscriber & Pick<Account, 'timeZone'>;

export const smallDebtOf = ({ smallDebt = '0', currency }: PriceBook): bigint =>
  parseMoney(smallDebt, currency, 'smallDebt');

export const smallDebtAt = (catalogue: Catalogue, account: Holder, at: Date): bigint =>
  smallDebtOf(catalogue.bookFor(account, monthAt(at, account.timeZone).period));

/** The coming instants at which an account's `smallDebt` changes, in order. */
export function smallDebtChanges(catalogue: Catalogue, account: Holder, now: Date): Date[] {
  const next = shiftPeriod(monthAt(now, account.timeZone).period, 1);
  const starts = catalogue.versionsOf(account.priceBook).map(({ from = '' }) => from);
  const sumIn = (period: string): bigint => smallDebtOf(catalogue.bookFor(account, period));
  return [next, ...starts.filter((from) => from > next).sort()]
    .filter((period) => sumIn(period) !== sumIn(shiftPeriod(period, -1)))
    .map((period) => monthOf(period, account.timeZone).start);
}

/** Call this before reading the catalogue from which an account is to get a book. */
export async function holdSmallDebts(tx: Transaction): Promise<void> {
  await tx.query(`SELECT pg_advisory_xact_lock_shared(${TURN})`);
}

/** Books a review for each account's next change. That review books the one after. */
export async function reviewAtNextChange(
  tx: Transaction,
  catalogue: Catalogue,
  accounts: readonly Account[],
  now: Date,
): Promise<void> {
  const reviews = accounts.flatMap((account) => {
    const [at] = smallDebtChanges(catalogue, account, now);
    return at ? { id: account.id, at } : [];
  });
  if (reviews.length === 0) return;
  await tx.query(
    'INSERT INTO small_debt_reviews SELECT * FROM unnest($1::text[], $2::timestamptz[])',
    [reviews.map(({ id }) => id), reviews.map(({ at }) => at)],
  );
}

/** Books a review for each account that a new version concerns. It takes no account's lock. */
export async function reviewSubscribers(
  tx: Transaction,
  before: Catalogue,
  version: PriceBook,
  now: Date,
): Promise<void> {
  const { id, from, timeZone } = version;
  if (!from || !before.ids.includes(id)) return;
  if (smallDebtOf(version) === smallDebtOf(before.versionFor(id, from))) return;
  await tx.query(`SELECT pg_advisory_xact_lock(${TURN})`);
  // Accounts in arrears go to the head of the queue, since they may be waiting to resume.
  await tx.query(
    `INSERT INTO small_debt_reviews
     SELECT id, greatest($3, least($4, arrears_since)) FROM accounts
     WHERE price_book = $1 OR earlier_price_books -> -1 @> $2`,
    [id, JSON.stringify({ priceBook: id, through: from }), monthOf(from, timeZone).start, now],
  );
}
