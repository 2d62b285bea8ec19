import { Account, readTrial } from '@app/accounts';
import { NoticeProof } from '@app/notifications';
import { Clock, Database, groupBy, type Page, type PageRequest, readPage } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Foresight } from '../foresight.js';
import type { ResourceState } from '../resource-terms.js';
import type { Resource } from '../resource.entity.js';
import { afterTrial, refuseUnlessRunning } from './trial.service.js';

export interface Debtor {
  account: Account;
  /** A mail or an SMS would go to one of its contacts. */
  reachable: boolean;
  cuts: { resource: Resource; isolateAt: Date; destroyAt: Date | null; tenants: string[] }[];
}

/** Who would be cut, and when, if the trial ended now and nobody paid. */
@Injectable()
export class TrialPreview {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly noticeProof: NoticeProof,
  ) {}

  debtors(request: PageRequest): Promise<Page<Debtor> & { total: number }> {
    return this.database.snapshot(async (store) => {
      refuseUnlessRunning(await readTrial(store));
      const now = await this.clock.now(store);
      const owing = () =>
        store.manager.createQueryBuilder(Account, 'a').where('a.arrearsSince IS NOT NULL');
      const page = await readPage(owing(), 'id', request);
      const addressesOf = await this.noticeProof.readAddresses(
        store,
        page.items.map(({ id }) => id),
      );
      const items: Debtor[] = [];
      for (const account of page.items) {
        const foresight = await Foresight.of(store, { ...account, ...afterTrial(now) }, now);
        const reachable = addressesOf(account.id).length > 0;
        items.push({ account, reachable, cuts: cutsIn(foresight, now) });
      }
      return { ...page, items, total: await owing().getCount() };
    });
  }
}

function cutsIn(foresight: Foresight, now: Date): Debtor['cuts'] {
  const steps = groupBy(foresight.steps({ at: now, inArrears: true }), (step) => step.resourceId);
  return foresight.own.flatMap((resource) => {
    const reaches = (state: ResourceState): Date | null =>
      steps.get(resource.id)?.find(({ to }) => to === state)?.at ?? null;
    const isolateAt = reaches('isolated');
    const tenants = foresight.tenantsOn(resource);
    return isolateAt ? { resource, isolateAt, destroyAt: reaches('destroying'), tenants } : [];
  });
}
