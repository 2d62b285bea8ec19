import { isDeepStrictEqual } from 'node:util';
import { checkSpecChange, isEnlargement, parseSpec } from '@app/kinds';
import {
  Endings,
  type LockedResource,
  OPEN_STATES,
  Resource,
  Resources,
  SpecChange,
} from '@app/lifecycle';
import { conflict, givenFields, type JsonObject, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { PriceBooks } from '../price-books/price-books.service.js';
import type { ResourceChange } from './order.schema.js';
import { checkPriced, refuseInArrears } from './ordering-rules.js';
import { checkCarries, checkFitsPort } from './port-rules.js';

@Injectable()
export class ChangeResource {
  constructor(
    private readonly resources: Resources,
    private readonly priceBooks: PriceBooks,
    private readonly endings: Endings,
  ) {}

  async change(tx: Transaction, id: string, change: ResourceChange): Promise<Resource> {
    const subject = await this.resources.lock(tx, id);
    const { resource } = subject;
    if (!OPEN_STATES.includes(resource.state)) {
      throw conflict('invalid_state', `Cannot change a resource that is ${resource.state}`);
    }
    if (change.name !== undefined) resource.name = change.name;
    const spec = mergeSpec(resource, change.spec);
    if (!isDeepStrictEqual(spec, resource.spec)) await this.respecify(subject, spec);
    await tx.update(Resource, [resource], ['name', 'spec']);
    if (change.endsAt !== undefined)
      await this.endings.set(subject.locked, resource, change.endsAt);
    return resource;
  }

  private async respecify(
    { locked, account, resource, port }: LockedResource,
    after: JsonObject,
  ): Promise<void> {
    const { tx, now: at } = locked;
    const { id: resourceId, kind, spec: before } = resource;
    checkSpecChange(kind, before, after);
    const grows = isEnlargement(kind, before, after);
    if (grows) refuseInArrears(account, 'enlarge a resource');
    const catalogue = await this.priceBooks.catalogue(tx);
    checkPriced(catalogue, account, { kind, spec: after, at, alreadyRuns: !grows, resizes: true });
    resource.spec = after;
    if (port) checkFitsPort(resource, port);
    checkCarries(
      resource,
      await tx.select(Resource, 'WHERE parent_id = $1 AND state = ANY($2)', [
        resourceId,
        OPEN_STATES,
      ]),
    );
    await tx.insert(SpecChange, [
      { resourceId, accountId: account.id, at, before, after, actor: tx.actor },
    ]);
  }
}

/** A null removes its field, but is checked first, so that a misspelt name is refused. */
function mergeSpec({ kind, spec }: Resource, change: ResourceChange['spec']): JsonObject {
  const fields = Object.entries({ ...spec, ...change }).map(([name, value]) => [
    name,
    value ?? undefined,
  ]);
  return givenFields(parseSpec(kind, Object.fromEntries(fields)));
}
