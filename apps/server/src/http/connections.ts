import { SECOND } from '@app/platform';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';

const TIME_TO_READ_A_REFUSAL = 5 * SECOND;
const TIME_TO_FINISH_REQUESTS = 30 * SECOND;

/** A client that is refused half-way through an upload may never send the rest. */
export function hangUpOnUnreadBodies(fastify: FastifyInstance): void {
  fastify.addHook('onResponse', ({ raw }, _reply, done) => {
    const hangUp = (): void => {
      if (!raw.complete) raw.socket.destroy();
    };
    if (!raw.complete) setTimeout(hangUp, TIME_TO_READ_A_REFUSAL).unref();
    done();
  });
}

/** Lets the requests under way finish, and does not wait for their kept-alive connections. */
export async function closeGracefully(app: NestFastifyApplication): Promise<void> {
  const server = app.getHttpServer();
  const deadline = performance.now() + TIME_TO_FINISH_REQUESTS;
  const closing = setInterval(() => {
    if (performance.now() < deadline) server.closeIdleConnections();
    else server.closeAllConnections();
  }, 50);
  try {
    await app.close();
  } finally {
    clearInterval(closing);
  }
}
