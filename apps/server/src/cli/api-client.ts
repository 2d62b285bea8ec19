import { Problem } from '@app/platform';
import type { z } from 'zod';
import { problemView } from '../http/problem.filter.js';

/** Calls a running service, as any other program would. */
export class ApiClient {
  constructor(
    readonly url: string,
    readonly key: string,
  ) {}

  async get<T>(path: string, view: z.ZodType<T>, signal?: AbortSignal): Promise<T> {
    return view.parse(await this.call('GET', path, { signal }));
  }

  post(path: string, body: object): Promise<unknown> {
    return this.call('POST', path, { body: JSON.stringify(body) });
  }

  upload(path: string, file: string): Promise<unknown> {
    return this.call('POST', path, { body: file });
  }

  put(path: string, body: object): Promise<unknown> {
    return this.call('PUT', path, { body: JSON.stringify(body) });
  }

  patch(path: string, body: object): Promise<unknown> {
    return this.call('PATCH', path, { body: JSON.stringify(body) });
  }

  delete(path: string): Promise<unknown> {
    return this.call('DELETE', path, {});
  }

  private async call(method: string, path: string, init: RequestInit): Promise<unknown> {
    const headers = { authorization: `Bearer ${this.key}`, 'content-type': 'application/json' };
    const response = await fetch(`${this.url}/v1${path}`, { method, headers, ...init });
    const reply = await response.json();
    if (response.ok) return reply;
    const { status, code, errors } = problemView.parse(reply);
    throw new Problem(status, code, errors);
  }
}
