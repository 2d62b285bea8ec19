import { AccountsModule } from '@app/accounts';
import { LifecycleModule } from '@app/lifecycle';
import { Module } from '@nestjs/common';
import { ChangeAccount } from './accounts/change-account.js';
import { OpenAccounts } from './accounts/open-accounts.js';
import { PostEntries } from './accounts/post-entries.js';
import { Bill } from './bills/bill.entity.js';
import { Bills } from './bills/bills.service.js';
import { IssueBills } from './bills/issue-bills.js';
import { MonthClose } from './bills/month-close.js';
import { MonthRater } from './bills/month-rater.js';
import { OpenMonth } from './bills/open-month.entity.js';
import { ChangeResource } from './ordering/change-resource.js';
import { PlaceOrders } from './ordering/place-orders.js';
import { ProgressOrder } from './ordering/progress-order.js';
import { PriceBooks } from './price-books/price-books.service.js';
import { BandwidthDay } from './usage/bandwidth-day.entity.js';
import { LateUsage } from './usage/late-usage.entity.js';
import { TrafficRecord } from './usage/traffic-record.entity.js';

export const BILLING_ENTITIES = [BandwidthDay, LateUsage, TrafficRecord, Bill, OpenMonth];

const services = [
  Bills,
  ChangeAccount,
  ChangeResource,
  MonthClose,
  OpenAccounts,
  PlaceOrders,
  PostEntries,
  PriceBooks,
  ProgressOrder,
];

@Module({
  imports: [AccountsModule, LifecycleModule],
  providers: [...services, IssueBills, MonthRater],
  exports: services,
})
export class BillingModule {}
