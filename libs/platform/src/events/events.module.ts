import { type DynamicModule, Module } from '@nestjs/common';
import { TargetGuard } from '../webhooks/target-guard.js';
import { EventDelivery } from './event-delivery.entity.js';
import { EventLane } from './event-lane.js';
import { Events } from './events.service.js';
import { Subscription } from './subscription.entity.js';
import { Subscriptions } from './subscriptions.service.js';

export const EVENT_ENTITIES = [Subscription, EventDelivery];

@Module({})
export class EventsModule {
  static with({ allowPrivateWebhooks }: { allowPrivateWebhooks: boolean }): DynamicModule {
    return {
      module: EventsModule,
      global: true,
      providers: [
        { provide: TargetGuard, useValue: new TargetGuard(allowPrivateWebhooks) },
        EventLane,
        Events,
        Subscriptions,
      ],
      exports: [Events, Subscriptions],
    };
  }
}
