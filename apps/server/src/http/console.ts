import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { StartupError } from '@app/platform';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';

const policyWith = (nonce: string): string =>
  [
    `default-src 'none'`,
    `script-src 'self'`,
    // The component library writes its theme into a style element.
    `style-src 'self' 'nonce-${nonce}'`,
    `img-src 'self' data:`,
    `connect-src 'self'`,
    `base-uri 'none'`,
    `form-action 'none'`,
    `frame-ancestors 'none'`,
  ].join('; ');

function findPage(): string {
  try {
    return createRequire(import.meta.url).resolve('#console/index.html');
  } catch {
    throw new StartupError('The console is not built: run "npm run build"');
  }
}

/** One page at `/`. Its routes are in the fragment, so a link's token never reaches a log. */
export function serveConsole(app: NestFastifyApplication): void {
  const path = findPage();
  const page = readFileSync(path, 'utf8');
  app.useStaticAssets({
    root: join(dirname(path), 'assets'),
    prefix: '/assets/',
    decorateReply: false,
    // Each file's name holds a hash of its content.
    immutable: true,
    maxAge: '365d',
  });
  app
    .getHttpAdapter()
    .getInstance()
    .get('/', (_request, reply) => {
      const nonce = randomBytes(16).toString('base64');
      return reply
        .type('text/html; charset=utf-8')
        .headers({
          'content-security-policy': policyWith(nonce),
          'cache-control': 'no-store',
          'referrer-policy': 'no-referrer',
          'x-content-type-options': 'nosniff',
        })
        .send(page.replace('STYLE_NONCE', nonce));
    });
}
