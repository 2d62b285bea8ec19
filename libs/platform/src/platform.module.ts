import { type DynamicModule, Module } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from './clock/clock.js';
import { Database } from './database/database.js';
import { Dispatchers } from './leases/dispatchers.js';

@Module({})
export class PlatformModule {
  static on(dataSource: DataSource, clock: Clock): DynamicModule {
    return {
      module: PlatformModule,
      global: true,
      providers: [
        { provide: DataSource, useValue: dataSource },
        { provide: Clock, useValue: clock },
        Database,
        Dispatchers,
      ],
      exports: [Clock, Database, Dispatchers],
    };
  }
}
