import { ACCOUNT_ENTITIES, AccountsModule, PhoneNumbersModule } from '@app/accounts';
import { BILLING_ENTITIES, BillingModule } from '@app/billing';
import { ImportsModule } from '@app/imports';
import { LIFECYCLE_ENTITIES, LifecycleModule } from '@app/lifecycle';
import { NOTIFICATION_ENTITIES, NotificationsModule } from '@app/notifications';
import { type Clock, EVENT_ENTITIES, EventsModule, PlatformModule } from '@app/platform';
import { PROVISIONING_ENTITIES, ProvisioningModule } from '@app/provisioning';
import { type DynamicModule, Module } from '@nestjs/common';
import { ScheduleModule } from '@nestjs/schedule';
import type { DataSource } from 'typeorm';
import { ACCESS_ENTITIES, AccessModule } from './access/access.module.js';
import { MailLinksModule } from './access/mail-links.js';
import { AccountsController } from './api/accounts.controller.js';
import { BillDownloadsController, OPERATOR_NAME } from './api/bill-downloads.controller.js';
import { BillsController } from './api/bills.controller.js';
import { BrakeController } from './api/brake.controller.js';
import { ClockController } from './api/clock.controller.js';
import { ContactsController } from './api/contacts.controller.js';
import { EntriesController } from './api/entries.controller.js';
import { ForecastsController } from './api/forecasts.controller.js';
import { NoticesController } from './api/notices.controller.js';
import { OrdersController } from './api/orders.controller.js';
import { OverridesController } from './api/overrides.controller.js';
import { PoliciesController } from './api/policies.controller.js';
import { PriceBooksController } from './api/price-books.controller.js';
import { ResourcesController } from './api/resources.controller.js';
import { ResourceViews } from './api/resources.views.js';
import { SubscriptionsController } from './api/subscriptions.controller.js';
import { UsageController } from './api/usage.controller.js';
import { AttentionController } from './attention/attention.controller.js';
import { Attention } from './attention/attention.service.js';
import type { Drivers } from './drivers.js';
import { ImportsController } from './imports/imports.controller.js';
import { Figures } from './monitoring/figures.service.js';
import { HealthController } from './monitoring/health.controller.js';
import { HttpMetrics } from './monitoring/http-metrics.service.js';
import { MetricsController } from './monitoring/metrics.controller.js';
import { Readiness } from './monitoring/readiness.service.js';
import { OverviewController } from './overview/overview.controller.js';
import { Overview } from './overview/overview.service.js';
import { Upcoming } from './overview/upcoming.service.js';
import { Pruner, RETENTION_DAYS } from './schedules/pruner.js';
import { Sandbox } from './schedules/sandbox.service.js';
import { Schedule } from './schedules/schedule.service.js';
import type { Settings } from './settings.js';

export const ENTITIES = [
  ...EVENT_ENTITIES,
  ...ACCOUNT_ENTITIES,
  ...PROVISIONING_ENTITIES,
  ...NOTIFICATION_ENTITIES,
  ...LIFECYCLE_ENTITIES,
  ...BILLING_ENTITIES,
  ...ACCESS_ENTITIES,
];

@Module({
  imports: [ScheduleModule.forRoot(), AccessModule, AccountsModule, BillingModule, ImportsModule],
  controllers: [
    AccountsController,
    ContactsController,
    EntriesController,
    OrdersController,
    ResourcesController,
    UsageController,
    BillsController,
    BillDownloadsController,
    OverridesController,
    PoliciesController,
    BrakeController,
    AttentionController,
    OverviewController,
    ImportsController,
    ForecastsController,
    PriceBooksController,
    NoticesController,
    SubscriptionsController,
    ClockController,
    HealthController,
    MetricsController,
  ],
  providers: [
    Attention,
    Figures,
    HttpMetrics,
    Overview,
    Pruner,
    Readiness,
    ResourceViews,
    Sandbox,
    Schedule,
    Upcoming,
  ],
})
export class AppModule {
  static with(
    settings: Settings,
    drivers: Drivers,
    dataSource: DataSource,
    clock: Clock,
  ): DynamicModule {
    return {
      module: AppModule,
      providers: [
        { provide: OPERATOR_NAME, useValue: settings.operatorName },
        { provide: RETENTION_DAYS, useValue: settings.retentionDays },
      ],
      imports: [
        PlatformModule.on(dataSource, clock),
        EventsModule.with(settings),
        LifecycleModule.with(settings.brake),
        PhoneNumbersModule.in(settings.phoneRegion),
        ProvisioningModule.through(drivers.provisioner),
        MailLinksModule.to(settings.publicUrl),
        NotificationsModule.through(drivers.channels),
      ],
    };
  }
}
