import { Global, Module } from '@nestjs/common';
import { EventDelivery } from './event-delivery.entity.js';
import { Events } from './events.service.js';
import { Subscription } from './subscription.entity.js';

export const EVENT_ENTITIES = [Subscription, EventDelivery];

@Global()
@Module({ providers: [Events], exports: [Events] })
export class EventsModule {}
