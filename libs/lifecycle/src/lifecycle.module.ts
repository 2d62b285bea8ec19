import { AccountsModule } from '@app/accounts';
import { type DynamicModule, Module } from '@nestjs/common';
import { Bounces } from './bounces.service.js';
import { BrakeCheck } from './brake/brake-check.js';
import { BrakeSettings } from './brake/brake-terms.js';
import { StepBrake } from './brake/brake.entity.js';
import { Brake } from './brake/brake.service.js';
import { StaleCommands } from './brake/stale-commands.js';
import { Endings } from './endings/endings.service.js';
import { EditCalendar } from './calendar/edit-calendar.js';
import { ShownDeadlines } from './funds/shown-deadlines.entity.js';
import { SpecChange, Transition } from './history.entities.js';
import { Lifecycle } from './lifecycle.service.js';
import { MoneyInFlight } from './money-in-flight.js';
import { Override } from './overrides/override.entity.js';
import { Overrides } from './overrides/overrides.service.js';
import { EditPolicies } from './policies/edit-policies.js';
import { PolicyChange } from './policies/policy-change.entity.js';
import { ProductPolicies } from './policies/product-policies.js';
import { Resource } from './resource.entity.js';
import { Resources } from './resources.service.js';
import { CircumstanceReader } from './sweeper/circumstances.js';
import { Sweeper } from './sweeper/sweeper.service.js';
import { TrialPreview } from './trial/trial-preview.js';
import { Trial } from './trial/trial.service.js';
import { DriftWatch } from './wiring/drift-watch.js';
import { Wiring } from './wiring/wiring.service.js';

export const LIFECYCLE_ENTITIES = [
  Resource,
  Transition,
  SpecChange,
  Override,
  PolicyChange,
  ProductPolicies,
  StepBrake,
  ShownDeadlines,
];

const services = [
  Bounces,
  Brake,
  DriftWatch,
  EditCalendar,
  EditPolicies,
  Endings,
  Lifecycle,
  MoneyInFlight,
  Overrides,
  Resources,
  Sweeper,
  Trial,
  TrialPreview,
  Wiring,
];

@Module({})
export class LifecycleModule {
  static with(brake: BrakeSettings): DynamicModule {
    return {
      module: LifecycleModule,
      global: true,
      imports: [AccountsModule],
      providers: [
        { provide: BrakeSettings, useValue: brake },
        BrakeCheck,
        StaleCommands,
        CircumstanceReader,
        ...services,
      ],
      exports: services,
    };
  }
}
