import { Database, present } from '@app/platform';
import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { type ApiRequest, endpointOf } from './endpoint.js';
import { isReading } from './input.interceptor.js';

/** Runs each changing request in one transaction, so that a refused request changes nothing. */
@Injectable()
export class ChangeInterceptor implements NestInterceptor {
  constructor(private readonly database: Database) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const request = context.switchToHttp().getRequest<ApiRequest>();
    if (isReading(request) || endpointOf(context)?.ownTransactions) return next.handle();
    return from(
      this.database.transaction(present(request.caller, 'a caller').name, (tx) => {
        request.tx = tx;
        return lastValueFrom<unknown>(next.handle());
      }),
    );
  }
}
