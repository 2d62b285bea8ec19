import { ACCESS_ENTITIES, AccessModule } from '@app/access';
import { ACCOUNT_ENTITIES, OperatorModule, PhoneNumbersModule } from '@app/accounts';
import { BILLING_ENTITIES } from '@app/billing';
import { LIFECYCLE_ENTITIES, LifecycleModule } from '@app/lifecycle';
import { METERING_ENTITIES, MeteringModule } from '@app/metering';
import { NOTIFICATION_ENTITIES, NotificationsModule } from '@app/notifications';
import { OperationsModule, SetupModule } from '@app/operations';
import { OUTBOX_ENTITIES, OutboxModule } from '@app/outbox';
import {
  ONLINE_PAYMENT_ENTITIES,
  OnlinePaymentsModule,
  RECEIPT_ENTITIES,
  ReceiptsModule,
} from '@app/payments';
import { type Clock, type DataSource, PlatformModule } from '@app/platform';
import { PROVISIONING_ENTITIES, ProvisioningModule } from '@app/provisioning';
import { type DynamicModule, Module } from '@nestjs/common';
import { FEATURES } from './api/features.js';
import { HttpModule } from './http/http.module.js';
import type { Drivers } from './settings/drivers.js';
import type { Settings } from './settings/settings.js';

export const ENTITIES = [
  ...OUTBOX_ENTITIES,
  ...ACCOUNT_ENTITIES,
  ...ACCESS_ENTITIES,
  ...PROVISIONING_ENTITIES,
  ...NOTIFICATION_ENTITIES,
  ...LIFECYCLE_ENTITIES,
  ...BILLING_ENTITIES,
  ...METERING_ENTITIES,
  ...RECEIPT_ENTITIES,
  ...ONLINE_PAYMENT_ENTITIES,
];

@Module({})
export class AppModule {
  static with(
    settings: Settings,
    drivers: Drivers,
    dataSource: DataSource,
    clock: Clock,
  ): DynamicModule {
    return {
      module: AppModule,
      imports: [
        PlatformModule.on(dataSource, clock),
        OutboxModule.with(settings),
        PhoneNumbersModule.in(settings.phoneRegion),
        OperatorModule.named(settings.operatorName),
        AccessModule.at(settings.publicUrl),
        ProvisioningModule.through(drivers.provisioner, drivers.deviceKey),
        NotificationsModule.through(drivers.channels),
        LifecycleModule.with(settings.brake),
        MeteringModule,
        ReceiptsModule.with(settings),
        OnlinePaymentsModule.through(drivers.payments),
        OperationsModule.keeping(settings.retentionDays),
        SetupModule.of(drivers),
        HttpModule,
        ...FEATURES,
      ],
    };
  }
}
