import { Contracts, orderSchema, type Product, SoldProducts } from '@app/billing';
import { RESOURCE_KINDS } from '@app/kinds';
import {
  BLOCKERS,
  END_BLOCKERS,
  interruptedAmong,
  type Resource,
  RESOURCE_STATES,
  type Transition,
} from '@app/lifecycle';
import { only, type Store } from '@app/platform';
import { CONDITIONS, type Enforcement, Enforcements } from '@app/provisioning';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { time, timeOrNull } from '../../http/common.views.js';
import { pick, shownTo, unnamed } from '../../http/for-contacts.js';
import { standingView, viewStanding } from '../overrides/overrides.views.js';

const state = z.enum(RESOURCE_STATES);

export const resourceView = z
  .object({
    id: z.string(),
    accountId: z.string(),
    parentId: z.string().nullable(),
    name: z.string().nullable(),
    kind: z.enum(RESOURCE_KINDS),
    spec: orderSchema.shape.spec,
    product: z
      .object({ name: z.string(), pricesBandwidth: z.boolean() })
      .nullable()
      .describe('Of a service, as its account’s price book has it today.'),
    discountPercent: z.number().describe('The one in force today.'),
    ...standingView.shape,
    interrupted: z
      .boolean()
      .describe('It is a channel that should be in service, and its port cuts it off.'),
    blockedBy: z.enum(BLOCKERS).nullable(),
    enforcementAssumed: z
      .boolean()
      .describe('It counts as confirmed only because it has neither a provisioner nor a device.'),
    enforcement: z.object({
      desired: z.enum(CONDITIONS).nullable(),
      confirmed: z.enum(CONDITIONS).nullable(),
      lastError: z.string().nullable(),
    }),
    createdAt: time,
    activatedAt: time.nullable(),
    billedFrom: time.nullable().describe('When billing began. Null until it is activated.'),
    endsAt: time.nullable().describe('When it is set to be deleted. Billing stops then.'),
    endBlockedBy: z.enum(END_BLOCKERS).nullable().describe('Why it outlasts `endsAt`.'),
    endedAt: time.nullable(),
  })
  .meta({ id: 'Resource' });
type ResourceView = z.infer<typeof resourceView>;

@Injectable()
export class ResourceViews {
  constructor(
    private readonly enforcements: Enforcements,
    private readonly contracts: Contracts,
    private readonly soldProducts: SoldProducts,
  ) {}

  async all(store: Store, resources: Resource[]): Promise<ResourceView[]> {
    const enforcements = await this.enforcements.of(
      store,
      resources.map(({ id }) => id),
    );
    const interrupted = await interruptedAmong(
      store,
      resources.flatMap(({ id, parentId }) => (parentId ? id : [])),
    );
    const products = await this.soldProducts.of(store, resources);
    return (await this.contracts.withDiscountsNow(store, resources)).map((resource) =>
      viewResource(
        resource,
        interrupted.has(resource.id),
        enforcements.get(resource.id),
        products.get(resource.id),
      ),
    );
  }

  async one(store: Store, resource: Resource): Promise<ResourceView> {
    return only(await this.all(store, [resource]));
  }
}

function viewResource(
  resource: Resource,
  interrupted: boolean,
  enforcement?: Enforcement,
  product?: Product,
): ResourceView {
  const { id, accountId, parentId, name, kind, spec, blockedBy } = resource;
  return {
    id,
    accountId,
    parentId,
    name,
    kind,
    spec,
    product: product ? { name: product.name, pricesBandwidth: Boolean(product.bandwidth) } : null,
    discountPercent: Number(resource.discountPercent),
    ...viewStanding(resource),
    interrupted,
    blockedBy,
    enforcementAssumed: enforcement?.assumed ?? false,
    enforcement: {
      desired: enforcement?.desired ?? null,
      confirmed: enforcement?.confirmed ?? null,
      lastError: enforcement?.lastError ?? null,
    },
    createdAt: resource.createdAt.toISOString(),
    activatedAt: timeOrNull(resource.activatedAt),
    billedFrom: timeOrNull(resource.billedFrom),
    endsAt: timeOrNull(resource.endsAt),
    endBlockedBy: resource.endBlockedBy,
    endedAt: timeOrNull(resource.endedAt),
  };
}

export const transitionView = z
  .object({ at: time, from: state.nullable(), to: state, cause: z.string(), actor: z.string() })
  .meta({ id: 'Transition' });

export function viewTransition(transition: Transition): z.infer<typeof transitionView> {
  const { at, from, to, cause, actor } = transition;
  return { at: at.toISOString(), from, to, cause, actor };
}

export const resourceFor = shownTo<typeof resourceView>((resource) => ({
  ...pick(resource, ['id', 'accountId', 'parentId', 'name', 'kind', 'spec', 'discountPercent']),
  ...pick(resource, ['state', 'isolateAt', 'destroyAt', 'hold', 'exemption', 'suspension']),
  ...pick(resource, ['enforcementAssumed', 'createdAt', 'activatedAt', 'billedFrom', 'endedAt']),
  product: resource.product,
  interrupted: resource.interrupted,
  blockedBy: null,
  endsAt: resource.endsAt,
  endBlockedBy: null,
  enforcement: {
    ...pick(resource.enforcement, ['desired', 'confirmed']),
    lastError: null,
  },
}));

export const transitionFor = shownTo<typeof transitionView>((transition) => ({
  ...pick(transition, ['at', 'from', 'to', 'cause']),
  actor: unnamed(transition.actor),
}));
