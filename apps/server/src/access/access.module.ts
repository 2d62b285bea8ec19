import { AccountsModule } from '@app/accounts';
import { Module } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { AuditLog } from '../audit/audit-log.service.js';
import { AuditRecord } from '../audit/audit-record.entity.js';
import { AuditController } from '../audit/audit.controller.js';
import { ChangeInterceptor } from '../http/change.interceptor.js';
import { InputInterceptor } from '../http/input.interceptor.js';
import { Idempotency } from '../idempotency/idempotency.service.js';
import { AccessGuard } from './access.guard.js';
import { ApiKey } from './api-key.entity.js';
import { ContactTokensController } from './contact-tokens.controller.js';
import { ContactTokens } from './contact-tokens.service.js';
import { KeysController } from './keys.controller.js';
import { Keys } from './keys.service.js';
import { MeController } from './me.controller.js';

export const ACCESS_ENTITIES = [ApiKey, AuditRecord];

/** All that stands between a request and its handler, in the order in which it is passed. */
@Module({
  imports: [AccountsModule],
  controllers: [MeController, KeysController, ContactTokensController, AuditController],
  providers: [
    Keys,
    ContactTokens,
    AuditLog,
    Idempotency,
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_INTERCEPTOR, useClass: InputInterceptor },
    { provide: APP_INTERCEPTOR, useClass: ChangeInterceptor },
  ],
  exports: [ContactTokens],
})
export class AccessModule {}
