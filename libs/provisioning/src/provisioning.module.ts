import { AccountsModule } from '@app/accounts';
import { type DynamicModule, Module } from '@nestjs/common';
import { CommandLanes } from './command-lanes.js';
import { Enforcement } from './enforcement.entity.js';
import { Enforcements } from './enforcements.service.js';
import { PROVISIONER, type Provisioner } from './provisioner.js';

export const PROVISIONING_ENTITIES = [Enforcement];

@Module({})
export class ProvisioningModule {
  static through(provisioner: Provisioner | null): DynamicModule {
    return {
      module: ProvisioningModule,
      global: true,
      imports: [AccountsModule],
      providers: [{ provide: PROVISIONER, useValue: provisioner }, CommandLanes, Enforcements],
      exports: [CommandLanes, Enforcements],
    };
  }
}
