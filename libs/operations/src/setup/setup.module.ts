import { BillingModule } from '@app/billing';
import { type DynamicModule, Module } from '@nestjs/common';
import { DriverTests } from './driver-tests.js';
import { SetupDrivers } from './setup-drivers.js';
import { Setup } from './setup.service.js';

const services = [DriverTests, Setup];

@Module({})
export class SetupModule {
  static of(drivers: SetupDrivers): DynamicModule {
    return {
      module: SetupModule,
      global: true,
      imports: [BillingModule],
      providers: [{ provide: SetupDrivers, useValue: drivers }, ...services],
      exports: services,
    };
  }
}
