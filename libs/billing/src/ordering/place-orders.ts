import { randomUUID } from 'node:crypto';
import { type Account, Accounts, type LockedAccounts } from '@app/accounts';
import { parseSpec } from '@app/kinds';
import { Lifecycle, BLANK_MEMORY, NO_END, Resource } from '@app/lifecycle';
import {
  byId,
  checkEach,
  conflict,
  invalid,
  later,
  monthAt,
  type Store,
  type Transaction,
  unique,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { PriceBooks } from '../price-books/price-books.service.js';
import { checkNetworks } from './network-rules.js';
import type { OrderRequest } from './order.schema.js';
import { checkPriced, refuseInArrears } from './ordering-rules.js';
import { checkInPortRegion } from './port-region.js';
import { checkParent, checkPortServes } from './port-rules.js';
import { SetupFees } from './setup-fees.js';

type Order = OrderRequest & { accountId: string };

@Injectable()
export class PlaceOrders {
  constructor(
    private readonly accounts: Accounts,
    private readonly priceBooks: PriceBooks,
    private readonly lifecycle: Lifecycle,
    private readonly setupFees: SetupFees,
  ) {}

  /** A channel may name a port that is anywhere in the same batch. */
  async place(tx: Transaction, orders: Order[]): Promise<Resource[]> {
    const owners = [...orders, ...(await portsNamedIn(tx, orders))].map(
      ({ accountId }) => accountId,
    );
    const locked = await this.accounts.lock(tx, owners);
    const catalogue = await this.priceBooks.catalogue(tx);
    return this.lifecycle.at(locked, async (moment) => {
      const resources = checkEach(orders, (order) => {
        const account = locked.named(order.accountId);
        if (account.closedAt)
          throw conflict('account_closed', 'A closed account cannot order: reopen it first');
        const resource = newResource(order, account, locked.now);
        const alreadyRuns = resource.state === 'active';
        if (!alreadyRuns) refuseInArrears(account, 'order');
        checkPriced(catalogue, account, { at: locked.now, alreadyRuns, ...resource });
        moment.add(resource);
        if (order.activate && !alreadyRuns) {
          moment.demand(resource, { type: 'approve' });
          moment.demand(resource, { type: 'activate' });
        }
        return resource;
      });
      await checkPorts(locked, orders, resources);
      await checkNetworks(tx, resources);
      const approved = resources.map((each, i) =>
        each.state === 'active' && !orders[i]?.activatedAt ? each : null,
      );
      await this.setupFees.debit(locked, approved);
      await this.lifecycle.admit(moment, resources);
      return resources;
    });
  }
}

async function checkPorts(
  locked: LockedAccounts,
  orders: Order[],
  resources: Resource[],
): Promise<void> {
  // Read again, now that their accounts are locked.
  const stored = await portsNamedIn(locked.tx, orders);
  const ports = byId([...resources, ...stored.filter(({ accountId }) => locked.holds(accountId))]);
  checkEach(resources, (resource, index) => {
    if (resource.parentId === null) return;
    const port = ports.get(resource.parentId);
    checkParent(resource, port);
    const alreadyRuns = Boolean(orders[index]?.activatedAt);
    if (!alreadyRuns) checkInPortRegion(resource, port);
    if (resource.state === 'active') checkPortServes(port, alreadyRuns);
  });
}

async function portsNamedIn(store: Store, orders: Order[]): Promise<Resource[]> {
  const ids = unique(orders.flatMap(({ parentId }) => parentId ?? []));
  return ids.length > 0 ? store.select(Resource, 'WHERE id = ANY($1)', [ids]) : [];
}

function newResource(order: Order, account: Account, now: Date): Resource {
  const { activatedAt = null } = order;
  if (activatedAt && activatedAt > now) {
    throw invalid('activatedAt', `must not be in the future: it is now ${now.toISOString()}`);
  }
  return {
    id: order.id ?? randomUUID(),
    accountId: account.id,
    parentId: order.parentId ?? null,
    deviceId: null,
    name: order.name ?? null,
    kind: order.kind,
    spec: parseSpec(order.kind, order.spec),
    discountPercent: order.discountPercent ?? '0',
    createdAt: now,
    activatedAt,
    billedFrom: activatedAt && later(activatedAt, monthAt(now, account.timeZone).start),
    endedAt: null,
    state: activatedAt ? 'active' : 'pending',
    dueAt: null,
    ...NO_END,
    ...BLANK_MEMORY,
  };
}
