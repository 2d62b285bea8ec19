import { AccountsModule } from '@app/accounts';
import { Module } from '@nestjs/common';
import { Foresight } from './foresight.service.js';
import { SpecChange, Transition } from './history.entities.js';
import { Lifecycle } from './lifecycle.service.js';
import { Resource } from './resource.entity.js';
import { Resources } from './resources.service.js';
import { Sweeper } from './sweeper/sweeper.service.js';

export const LIFECYCLE_ENTITIES = [Resource, Transition, SpecChange];

const services = [Foresight, Lifecycle, Resources, Sweeper];

@Module({ imports: [AccountsModule], providers: services, exports: services })
export class LifecycleModule {}
