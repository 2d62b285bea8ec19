import { AccountsModule } from '@app/accounts';
import { BillingModule } from '@app/billing';
import { Module } from '@nestjs/common';
import { OrdersController } from './orders.controller.js';
import { ResourcesController } from './resources.controller.js';
import { ResourceViews } from './resources.views.js';
import { TermsController } from './terms.controller.js';

@Module({
  imports: [AccountsModule, BillingModule],
  controllers: [OrdersController, ResourcesController, TermsController],
  providers: [ResourceViews],
})
export class ResourcesApi {}
