import { Account, Accounts } from '@app/accounts';
import { type Resource, Resources } from '@app/lifecycle';
import {
  byId,
  Clock,
  conflict,
  invalid,
  only,
  present,
  type Store,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { OpenMonth } from '../bills/open-month.entity.js';
import { dateAt, readContracts } from '../contracts/read-contracts.js';
import { TermsChange } from '../contracts/terms-change.entity.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import type { ChargedItem } from '../rating/bill-line.js';
import type { Terms } from '../rating/rated-resource.js';
import { termsOn } from '../rating/terms.js';
import { priceableItems } from './priceable-items.js';
import type { TermsRequest } from './terms.schema.js';

export interface TermsHistory {
  today: string;
  /** The first date that is not billed yet. */
  openFrom: string;
  priceable: ChargedItem[];
  /** Those of the order, and then those that each change leads to. */
  terms: (Terms & { change: TermsChange | null })[];
}

/** A resource's own prices and its discount, over time. */
@Injectable()
export class Contracts {
  constructor(
    private readonly accounts: Accounts,
    private readonly resources: Resources,
    private readonly priceBooks: PriceBooks,
    private readonly clock: Clock,
  ) {}

  async change(tx: Transaction, resourceId: string, request: TermsRequest): Promise<void> {
    // The close takes this lock too, so a month is either billed with the change or refuses it.
    const { locked, account, resource } = await this.resources.lock(tx, resourceId);
    const { from = dateAt(locked.now, account.timeZone), prices = {} } = request;
    const openFrom = await firstOpenDate(tx, account);
    if (from < openFrom) {
      const message = `${from} is in a month that is already closed. Terms can change from ${openFrom} on; put an earlier bill right with a credit note`;
      throw conflict('month_closed', message);
    }
    const lastDay = resource.endedAt && dateAt(resource.endedAt, account.timeZone);
    if (lastDay && lastDay < from) {
      throw conflict('invalid_state', `The resource ended on ${lastDay}, before ${from}`);
    }
    const priceable: string[] = await this.priceable(tx, account, resource, from);
    for (const [item, price] of Object.entries(prices)) {
      if (price === null || priceable.includes(item)) continue;
      const advice = priceable.length > 0 ? `; choose from ${priceable.join(', ')}` : '';
      throw invalid(`prices.${item}`, `is not an item of this ${resource.kind}${advice}`);
    }
    const change = { from, prices, discountPercent: request.discountPercent ?? null };
    await tx.insert(TermsChange, [
      { ...change, resourceId, accountId: account.id, at: locked.now, actor: tx.actor },
    ]);
  }

  async history(store: Store, resourceId: string): Promise<TermsHistory> {
    const resource = await this.resources.get(resourceId, store);
    const account = await this.accounts.get(resource.accountId, store);
    const today = dateAt(await this.clock.now(store), account.timeZone);
    const contract = (await readContracts(store, [resource]))(resource);
    return {
      today,
      openFrom: await firstOpenDate(store, account),
      priceable: await this.priceable(store, account, resource, today),
      terms: [
        { discountPercent: resource.discountPercent, prices: {}, change: null },
        ...contract.changes.map((change) => ({ ...termsOn(contract, change.from), change })),
      ],
    };
  }

  /** The resources, each with the discount that is in force now in place of its order's. */
  async withDiscountsNow(store: Store, resources: Resource[]): Promise<Resource[]> {
    const contractOf = await readContracts(store, resources);
    const changed = resources.filter((resource) => contractOf(resource).changes.length > 0);
    if (changed.length === 0) return resources;
    const now = await this.clock.now(store);
    const owners = byId(
      await store.select(Account, 'WHERE id = ANY($1)', [changed.map((each) => each.accountId)]),
    );
    return resources.map((resource) => {
      if (!changed.includes(resource)) return resource;
      const today = dateAt(now, present(owners.get(resource.accountId), 'an owner').timeZone);
      return { ...resource, discountPercent: termsOn(contractOf(resource), today).discountPercent };
    });
  }

  private async priceable(store: Store, account: Account, { kind, spec }: Resource, date: string) {
    const book = (await this.priceBooks.catalogue(store)).bookFor(account, date.slice(0, 7));
    return priceableItems({ book, kind, spec });
  }
}

async function firstOpenDate(store: Store, { id }: Account): Promise<string> {
  return `${only(await store.select(OpenMonth, 'WHERE account_id = $1', [id])).period}-01`;
}
