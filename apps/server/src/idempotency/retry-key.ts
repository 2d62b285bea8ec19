import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';
import { present, problem } from '@app/platform';
import { bearerSecret } from '../access/secrets.js';
import type { ApiRequest } from '../http/endpoint.js';

const LONGEST = 255;
// The draft asks for a Structured Field string. Most clients leave the quotes out.
const QUOTED = /^"((?:[ !#-[\]-~]|\\["\\])+)"$/;
const BARE = /^[!#-+\--~]+$/;

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/**
 * A request's `Idempotency-Key`. All that is stored under it is derived from the caller's secret,
 * which the database lacks, so neither another caller nor a backup gives a reply away.
 */
export class RetryKey {
  readonly hash: string;
  readonly fingerprint: string;
  private readonly cipherKey: Buffer;

  private constructor(key: string, { headers, url, bytes }: ApiRequest) {
    const secret = present(bearerSecret(headers), 'a secret');
    const derived = Buffer.from(hkdfSync('sha256', secret, key, 'graceline idempotency', 96));
    this.hash = derived.toString('hex', 0, 32);
    this.cipherKey = derived.subarray(32, 64);
    this.fingerprint = createHmac('sha256', derived.subarray(64))
      .update(`${url}\n`)
      .update(present(bytes, 'the bytes of the body'))
      .digest('hex');
  }

  static of(request: ApiRequest): RetryKey | undefined {
    const header = request.headers['idempotency-key'];
    if (header === undefined || request.method !== 'POST') return undefined;
    return new RetryKey(parseKey(String(header)), request);
  }

  seal(body: unknown): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.cipherKey, nonce);
    const text = JSON.stringify(body ?? null);
    return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]);
  }

  open(sealed: Buffer): unknown {
    const decipher = createDecipheriv(CIPHER, this.cipherKey, sealed.subarray(0, NONCE_BYTES));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const text = [decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()];
    return JSON.parse(Buffer.concat(text).toString());
  }
}

function parseKey(header: string): string {
  const key = BARE.test(header) ? header : QUOTED.exec(header)?.[1]?.replace(/\\(.)/g, '$1');
  if (key && key.length <= LONGEST) return key;
  throw problem(
    400,
    'invalid_idempotency_key',
    `must be one string of 1 to ${LONGEST} ASCII characters, in quotes if it has a space or comma`,
    'Idempotency-Key',
  );
}
