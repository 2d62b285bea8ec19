import { type Account, priceBookIn } from '@app/accounts';
import type { Policy } from '@app/kinds';
import { groupBy, monthAt, type Store, type Transaction, unique } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The windows of a book's products from a time on. Past ones stay, for arrears that began then. */
@Entity('product_policies')
export class ProductPolicies {
  @PrimaryColumn('text') priceBook!: string;
  @PrimaryColumn('timestamptz') at!: Date;
  /** By product. Null for one that has none of its own. */
  @Column('jsonb') policies!: Record<string, Policy | null>;
}

/** Replaces all that is known of a book from `now` on. */
export async function setProductPolicies(
  tx: Transaction,
  priceBook: string,
  now: Date,
  coming: Omit<ProductPolicies, 'priceBook'>[],
): Promise<void> {
  await tx.query('DELETE FROM product_policies WHERE price_book = $1 AND at >= $2', [
    priceBook,
    now,
  ]);
  await tx.insert(
    ProductPolicies,
    coming.map((each) => ({ ...each, priceBook })),
  );
}

export type PolicyOfProduct = (accountId: string, product: string, time: Date) => Policy | null;

export async function readProductPolicies(
  store: Store,
  accounts: Account[],
): Promise<PolicyOfProduct> {
  const books = accounts.flatMap((account) => [account, ...account.earlierPriceBooks]);
  const byBook = groupBy(
    await store.select(ProductPolicies, 'WHERE price_book = ANY($1) ORDER BY at', [
      unique(books.map(({ priceBook }) => priceBook)),
    ]),
    ({ priceBook }) => priceBook,
  );
  const owners = groupBy(accounts, ({ id }) => id);
  return (accountId, product, time) => {
    const [account] = owners.get(accountId) ?? [];
    if (!account) return null;
    const selling = (book: string) =>
      (byBook.get(book) ?? []).filter(({ policies }) => Object.hasOwn(policies, product));
    const then = selling(priceBookIn(account, monthAt(time, account.timeZone).period));
    // A product that is newer than the arrears has the windows with which it was first sold.
    const found = then.findLast(({ at }) => at <= time) ?? then[0] ?? selling(account.priceBook)[0];
    return found?.policies[product] ?? null;
  };
}
