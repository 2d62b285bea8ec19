import { problem } from '@app/platform';
import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { type ApiRequest, endpointOf } from '../http/endpoint.js';
import { Keys } from './keys.service.js';

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(private readonly keys: Keys) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (endpointOf(context)?.needs === 'nothing') return true;
    const request = context.switchToHttp().getRequest<ApiRequest>();
    const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!secret) throw problem(401, 'unauthorized', 'Send a key as "Authorization: Bearer KEY"');
    const key = await this.keys.find(secret);
    if (!key) throw problem(401, 'unauthorized', 'The key is not valid');
    request.caller = { role: key.role, id: key.id, name: key.name };
    return true;
  }
}
