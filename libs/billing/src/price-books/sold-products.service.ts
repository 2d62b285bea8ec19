import { Account } from '@app/accounts';
import { serviceTerms } from '@app/kinds';
import type { Resource } from '@app/lifecycle';
import { Notifier } from '@app/notifications';
import { byId, Clock, monthAt, present, type Store, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { PriceBooks } from './price-books.service.js';
import type { Product } from './products.js';

/** What a service's product is today, for showing it. Its spec holds only the id. */
@Injectable()
export class SoldProducts {
  constructor(
    private readonly priceBooks: PriceBooks,
    private readonly clock: Clock,
    notifier: Notifier,
  ) {
    notifier.nameProductsWith(async (store) => {
      const productOf = await this.read(store);
      return (account, id) => productOf(account, id)?.name;
    });
  }

  /** By the resource's id. A product that has left the account's book is absent. */
  async of(store: Store, resources: Resource[]): Promise<Map<string, Product | undefined>> {
    const services = resources.filter(({ kind }) => kind === 'service');
    if (services.length === 0) return new Map();
    const productOf = await this.read(store);
    const ownerIds = unique(services.map(({ accountId }) => accountId));
    const owners = byId(await store.select(Account, 'WHERE id = ANY($1)', [ownerIds]));
    return new Map(
      services.map(({ id, accountId, spec }) => [
        id,
        productOf(present(owners.get(accountId), 'an owner'), serviceTerms(spec).product),
      ]),
    );
  }

  private async read(store: Store) {
    const catalogue = await this.priceBooks.catalogue(store);
    const now = await this.clock.now(store);
    return (account: Account, id: string): Product | undefined => {
      const { products = {} } = catalogue.bookFor(account, monthAt(now, account.timeZone).period);
      return Object.hasOwn(products, id) ? products[id] : undefined;
    };
  }
}
