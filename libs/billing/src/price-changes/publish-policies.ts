import { setProductPolicies } from '@app/lifecycle';
import { monthAt, monthOf, only, type Transaction } from '@app/platform';
import type { Catalogue } from '../price-books/catalogue.js';

/** Tells the lifecycle, which reads no price book, the windows of a book's products from now on. */
export async function publishPolicies(
  tx: Transaction,
  catalogue: Catalogue,
  id: string,
  now: Date,
): Promise<void> {
  const { timeZone } = only(catalogue.versionsOf(id));
  const versions = catalogue.versionsFrom(id, monthAt(now, timeZone).period);
  const coming = versions.map(({ from, products }, index) => ({
    at: index > 0 && from ? monthOf(from, timeZone).start : now,
    products,
  }));
  await setProductPolicies(
    tx,
    id,
    now,
    coming.flatMap(({ at, products }) => {
      if (!products) return [];
      const policies = Object.entries(products).map(
        ([product, { policy }]) =>
          [product, policy ? { billWhileIsolated: false, ...policy } : null] as const,
      );
      return { at, policies: Object.fromEntries(policies) };
    }),
  );
}
