import type { Resource } from '@app/lifecycle';
import { groupBy, monthAt, present, type Store, unique } from '@app/platform';
import { TermsChange } from './terms-change.entity.js';

type ContractOf = (resource: Resource) => { discountPercent: string; changes: TermsChange[] };

/** Each resource's changes that stand, in order of their dates. */
export async function readContracts(store: Store, resources: Resource[]): Promise<ContractOf> {
  const ids = unique(resources.map(({ id }) => id));
  const clause = 'WHERE resource_id = ANY($1) ORDER BY "from", serial';
  const posted = ids.length > 0 ? await store.select(TermsChange, clause, [ids]) : [];
  const lastOfDate = new Map(posted.map((each) => [`${each.resourceId} ${each.from}`, each]));
  const standing = [...lastOfDate.values()].filter(
    ({ discountPercent, prices }) => discountPercent !== null || Object.keys(prices).length > 0,
  );
  const changes = groupBy(standing, ({ resourceId }) => resourceId);
  return ({ id, discountPercent }) => ({ discountPercent, changes: changes.get(id) ?? [] });
}

export const dateAt = (instant: Date, timeZone: string): string =>
  present(
    monthAt(instant, timeZone).days.find(({ end }) => instant < end),
    'the day',
  ).date;
