import type { IncomingMessage } from 'node:http';
import { describeError, problem } from '@app/platform';

export const bodyTooLarge = (limit: number): Error =>
  problem(413, 'body_too_large', `The body is larger than the limit of ${limit} bytes`);

/** What is past the limit is discarded, not cut off, so that the client can read the refusal. */
export function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  if (Number(request.headers['content-length']) > limit) return Promise.reject(bodyTooLarge(limit));
  return new Promise((resolve, reject) => {
    const cutShort = (): void => {
      reject(problem(400, 'incomplete_body', 'The connection closed before the body ended'));
    };
    if (request.destroyed) cutShort();
    let chunks: Buffer[] | null = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks?.push(chunk);
      else if (chunks) {
        chunks = null;
        reject(bodyTooLarge(limit));
      }
    });
    request.once('end', () => {
      resolve(Buffer.concat(chunks ?? []));
    });
    request.once('error', cutShort);
  });
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

export const isJsonType = (contentType = ''): boolean =>
  /^application\/([\w.-]+\+)?json\s*(;|$)/i.test(contentType);

/** An empty body reads as an empty object, so that the refusal names the missing fields. */
export function parseJsonBody(body: Buffer, contentType?: string): unknown {
  if (body.length === 0) return {};
  if (!isJsonType(contentType)) {
    throw problem(
      415,
      'unsupported_media_type',
      'Send the body with "Content-Type: application/json"',
    );
  }
  try {
    const text = utf8.decode(body);
    return JSON.parse(text, text.includes('__proto__') ? refuseProto : undefined);
  } catch (error) {
    throw problem(
      400,
      'malformed_json',
      `The body is not valid JSON in UTF-8: ${describeError(error)}`,
    );
  }
}

// Schemas pass over this name in silence, where they refuse any other unknown field.
function refuseProto(name: string, value: unknown): unknown {
  if (name === '__proto__') throw new Error('"__proto__" is not a known field');
  return value;
}
