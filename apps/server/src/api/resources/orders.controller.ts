import {
  ChangeResource,
  type OrderRequest,
  orderSchema,
  PlaceOrders,
  ProgressOrder,
  regionWarnings,
  type ResourceChange,
  resourceChangeSchema,
} from '@app/billing';
import { only, Transaction } from '@app/platform';
import { Controller, Delete, Param, Patch, Post } from '@nestjs/common';
import { z } from 'zod';
import { Endpoint, JsonBody, Tx } from '../../http/endpoint.js';
import { resourceView, ResourceViews } from './resources.views.js';

const placedView = resourceView
  .extend({ warnings: z.array(z.string()).describe('What is odd about a registration.') })
  .meta({ id: 'PlacedResource' });

@Controller('v1')
export class OrdersController {
  constructor(
    private readonly placeOrders: PlaceOrders,
    private readonly progress: ProgressOrder,
    private readonly changeResource: ChangeResource,
    private readonly views: ResourceViews,
  ) {}

  @Post('accounts/:accountId/resources')
  @Endpoint('Order or register a resource', {
    needs: 'integrate',
    status: 201,
    reply: placedView,
  })
  async place(
    @Tx() tx: Transaction,
    @Param('accountId') accountId: string,
    @JsonBody(orderSchema) order: OrderRequest,
  ) {
    const placed = await this.placeOrders.place(tx, [{ ...order, accountId }]);
    const view = await this.views.one(tx, only(placed));
    return { ...view, warnings: await regionWarnings(tx, placed) };
  }

  @Post('resources/:resourceId/approve')
  @Endpoint('Approve an order', { needs: 'integrate', reply: resourceView })
  async approve(@Tx() tx: Transaction, @Param('resourceId') id: string) {
    return this.views.one(tx, await this.progress.approve(tx, id));
  }

  @Post('resources/:resourceId/reject')
  @Endpoint('Reject an order', { needs: 'integrate', reply: resourceView })
  async reject(@Tx() tx: Transaction, @Param('resourceId') id: string) {
    return this.views.one(tx, await this.progress.reject(tx, id));
  }

  @Post('resources/:resourceId/activate')
  @Endpoint('Report that an approved resource runs', { needs: 'integrate', reply: resourceView })
  async activate(@Tx() tx: Transaction, @Param('resourceId') id: string) {
    return this.views.one(tx, await this.progress.activate(tx, id));
  }

  @Patch('resources/:resourceId')
  @Endpoint('Rename or resize a resource, or set its end', {
    needs: 'integrate',
    reply: resourceView,
  })
  async change(
    @Tx() tx: Transaction,
    @Param('resourceId') id: string,
    @JsonBody(resourceChangeSchema) change: ResourceChange,
  ) {
    return this.views.one(tx, await this.changeResource.change(tx, id, change));
  }

  @Delete('resources/:resourceId')
  @Endpoint('Delete a resource', { needs: 'integrate', reply: resourceView })
  async delete(@Tx() tx: Transaction, @Param('resourceId') id: string) {
    return this.views.one(tx, await this.progress.delete(tx, id));
  }
}
