import { Accounts } from '@app/accounts';
import { RESOURCE_KINDS, RESOURCE_STATES, Resources } from '@app/lifecycle';
import { Database, idSchema, mapPage, type PageRequest, pageRequestSchema } from '@app/platform';
import { Controller, Get, Param } from '@nestjs/common';
import { z } from 'zod';
import { Endpoint, QueryOptions } from '../http/endpoint.js';
import { flag, pageOf } from './common.views.js';
import { resourceView, ResourceViews, transitionView, viewTransition } from './resources.views.js';

const listOptions = pageRequestSchema.extend({
  state: z.enum(RESOURCE_STATES).optional(),
  kind: z.enum(RESOURCE_KINDS).optional(),
  parentId: idSchema.optional(),
  blocked: flag.optional(),
});
type ListOptions = z.infer<typeof listOptions>;

@Controller('v1')
export class ResourcesController {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly resources: Resources,
    private readonly views: ResourceViews,
  ) {}

  @Get('resources')
  @Endpoint('List all resources', { needs: 'read', reply: pageOf(resourceView) })
  list(@QueryOptions(listOptions) options: ListOptions) {
    return this.page(options);
  }

  @Get('accounts/:accountId/resources')
  @Endpoint('List an account’s resources', { needs: 'read', reply: pageOf(resourceView) })
  async listOfAccount(
    @Param('accountId') accountId: string,
    @QueryOptions(listOptions) options: ListOptions,
  ) {
    await this.accounts.get(accountId);
    return this.page({ ...options, accountId });
  }

  @Get('resources/:resourceId')
  @Endpoint('Read a resource', { needs: 'read', reply: resourceView })
  async read(@Param('resourceId') id: string) {
    return this.views.one(this.database, await this.resources.get(id));
  }

  @Get('resources/:resourceId/history')
  @Endpoint('Read a resource’s transitions', { needs: 'read', reply: pageOf(transitionView) })
  async history(
    @Param('resourceId') id: string,
    @QueryOptions(pageRequestSchema) page: PageRequest,
  ) {
    await this.resources.get(id);
    return mapPage(await this.resources.history(id, page), viewTransition);
  }

  private async page(options: ListOptions & { accountId?: string }) {
    const { items, nextCursor } = await this.resources.list(options, options);
    return { items: await this.views.all(this.database, items), nextCursor };
  }
}
