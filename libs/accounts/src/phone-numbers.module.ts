import { type DynamicModule, Module } from '@nestjs/common';
import { PhoneNumbers, type PhoneRegion } from './phone-numbers.js';

@Module({})
export class PhoneNumbersModule {
  static in(region: PhoneRegion): DynamicModule {
    return {
      module: PhoneNumbersModule,
      global: true,
      providers: [{ provide: PhoneNumbers, useValue: new PhoneNumbers(region) }],
      exports: [PhoneNumbers],
    };
  }
}
