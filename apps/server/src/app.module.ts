import { ACCOUNT_ENTITIES, AccountsModule } from '@app/accounts';
import { BILLING_ENTITIES, BillingModule } from '@app/billing';
import { LIFECYCLE_ENTITIES, LifecycleModule } from '@app/lifecycle';
import { EmailChannel, NOTIFICATION_ENTITIES, NotificationsModule } from '@app/notifications';
import { type Clock, EVENT_ENTITIES, EventsModule, PlatformModule } from '@app/platform';
import { PROVISIONING_ENTITIES, ProvisioningModule, WebhookProvisioner } from '@app/provisioning';
import { type DynamicModule, Module } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { ScheduleModule } from '@nestjs/schedule';
import type { DataSource } from 'typeorm';
import { AccessGuard } from './access/access.guard.js';
import { ApiKey } from './access/api-key.entity.js';
import { Keys } from './access/keys.service.js';
import { AccountsController } from './api/accounts.controller.js';
import { BillDownloadsController, OPERATOR_NAME } from './api/bill-downloads.controller.js';
import { BillsController } from './api/bills.controller.js';
import { ClockController } from './api/clock.controller.js';
import { ContactsController } from './api/contacts.controller.js';
import { EntriesController } from './api/entries.controller.js';
import { ForecastsController } from './api/forecasts.controller.js';
import { HealthController } from './api/health.controller.js';
import { NoticesController } from './api/notices.controller.js';
import { OrdersController } from './api/orders.controller.js';
import { PriceBooksController } from './api/price-books.controller.js';
import { ResourcesController } from './api/resources.controller.js';
import { ResourceViews } from './api/resources.views.js';
import { SubscriptionsController } from './api/subscriptions.controller.js';
import { UsageController } from './api/usage.controller.js';
import { ChangeInterceptor } from './http/change.interceptor.js';
import { InputInterceptor } from './http/input.interceptor.js';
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
  ApiKey,
];

@Module({
  imports: [ScheduleModule.forRoot(), AccountsModule, BillingModule],
  controllers: [
    AccountsController,
    ContactsController,
    EntriesController,
    OrdersController,
    ResourcesController,
    UsageController,
    BillsController,
    BillDownloadsController,
    ForecastsController,
    PriceBooksController,
    NoticesController,
    SubscriptionsController,
    ClockController,
    HealthController,
  ],
  providers: [
    Keys,
    ResourceViews,
    Sandbox,
    Schedule,
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_INTERCEPTOR, useClass: InputInterceptor },
    { provide: APP_INTERCEPTOR, useClass: ChangeInterceptor },
  ],
})
export class AppModule {
  static with(settings: Settings, dataSource: DataSource, clock: Clock): DynamicModule {
    const { provisionerWebhook, email } = settings;
    return {
      module: AppModule,
      providers: [{ provide: OPERATOR_NAME, useValue: settings.operatorName }],
      imports: [
        PlatformModule.on(dataSource, clock),
        EventsModule.with(settings),
        LifecycleModule.with(settings.brake),
        ProvisioningModule.through(
          provisionerWebhook && new WebhookProvisioner(provisionerWebhook),
        ),
        NotificationsModule.through({ email: email && new EmailChannel(email), sms: null }),
      ],
    };
  }
}
