import type { Account, LockedAccounts } from '@app/accounts';
import { KINDS, type Policy, type ResourceKind, serviceTerms } from '@app/kinds';
import { groupBy, type Store } from '@app/platform';
import type { Arrears } from '../machine/events.js';
import type { Resource } from '../resource.entity.js';
import { PolicyChange } from './policy-change.entity.js';
import { type PolicyOfProduct, readProductPolicies } from './product-policies.js';

export const POLICY_SOURCES = ['default', 'kind', 'account'] as const;

export interface PolicyInForce {
  kind: ResourceKind;
  policy: Policy | null;
  source: (typeof POLICY_SOURCES)[number];
}

interface Subject {
  accountId: string | null;
  kind: ResourceKind;
}

type Bound = Pick<Resource, 'accountId' | 'kind' | 'spec'>;

/** The policies of some accounts, at any time: an account's own, else the product's, else the kind's. */
export class Policies {
  private constructor(
    private readonly changes: Map<string | null, PolicyChange[]>,
    private readonly ofProduct: PolicyOfProduct,
  ) {}

  /** Products' policies are known only for the `buyers`. */
  static async read(store: Store, accountIds: string[], buyers: Account[] = []): Promise<Policies> {
    const clause = 'WHERE account_id IS NULL OR account_id = ANY($1) ORDER BY serial';
    return new Policies(
      groupBy(await store.select(PolicyChange, clause, [accountIds]), ({ accountId }) => accountId),
      await readProductPolicies(store, buyers),
    );
  }

  at({ accountId, kind }: Subject, time: Date): PolicyInForce {
    const setFor = (owner: string | null) =>
      this.changes.get(owner)?.findLast((change) => change.kind === kind && change.at <= time)
        ?.policy;
    const own = accountId === null ? null : setFor(accountId);
    if (own) return { kind, policy: own, source: 'account' };
    const general = setFor(null);
    if (general) return { kind, policy: general, source: 'kind' };
    return { kind, policy: KINDS[kind].defaultPolicy, source: 'default' };
  }

  arrearsOf(resource: Bound, since: Date | null, owingSince = since): Arrears | null {
    const policy = since && this.binding(resource, since);
    return since && policy && { since, owingSince: owingSince ?? since, policy };
  }

  private binding(resource: Bound, time: Date): Policy | null {
    const { policy, source } = this.at(resource, time);
    if (resource.kind !== 'service' || source === 'account') return policy;
    return this.ofProduct(resource.accountId, serviceTerms(resource.spec).product, time) ?? policy;
  }
}

/** Returns what tells, for a resource of these accounts, the arrears that bind it: none in the trial. */
export async function readArrears(
  locked: LockedAccounts,
): Promise<(resource: Bound) => Arrears | null> {
  const owing = locked.all.filter(({ arrearsSince, inTrial }) => arrearsSince && !inTrial);
  if (owing.length === 0) return () => null;
  const policies = await Policies.read(
    locked.tx,
    owing.map(({ id }) => id),
    owing,
  );
  return (resource) => {
    const { arrearsSince, owingSince } = locked.owner(resource);
    return policies.arrearsOf(resource, arrearsSince, owingSince);
  };
}
