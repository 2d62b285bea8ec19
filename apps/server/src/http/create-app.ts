import { type JsonLogger, MINUTE } from '@app/platform';
import type { DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply } from 'fastify';
import { hangUpOnUnreadBodies } from './connections.js';
import { serveConsole } from './console.js';
import { SchemaPipe } from './input.interceptor.js';
import { serveOpenApi } from './openapi.js';
import { ProblemFilter, sendProblem } from './problem.filter.js';
import { logRequest, requestIdOf } from './request-log.js';

export async function createApp(
  module: DynamicModule,
  logger: JsonLogger,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    requestTimeout: 10 * MINUTE,
    // Room for a traffic record's reference.
    routerOptions: { maxParamLength: 200 },
    genReqId: requestIdOf,
    // No module has Nest middleware, whose adapter would cost every request a hook.
    skipMiddie: true,
    // A request that had begun when the drain did is served, and `/readyz` gives its own reason.
    return503OnClosing: false,
    // These pass no hook.
    frameworkErrors: (error: Error, _request: unknown, reply: FastifyReply) => {
      sendProblem(reply.header('x-request-id', reply.request.id), error);
      logRequest(logger, reply);
    },
  });
  // Bodies are left unread for `InputInterceptor`, which runs after the key is checked.
  const fastify = adapter.getInstance();
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', (_request, _body, done) => {
    done(null);
  });
  hangUpOnUnreadBodies(fastify);
  fastify.addHook('onSend', (request, reply, _payload, done) => {
    logRequest(logger, reply.header('x-request-id', request.id));
    done();
  });
  const app = await NestFactory.create<NestFastifyApplication>(module, adapter, {
    logger,
    bodyParser: false,
    abortOnError: false,
  });
  app.useGlobalPipes(new SchemaPipe());
  app.useGlobalFilters(new ProblemFilter());
  serveOpenApi(app);
  serveConsole(app);
  return app;
}
