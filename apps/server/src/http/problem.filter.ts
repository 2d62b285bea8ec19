import { STATUS_CODES } from 'node:http';
import { describeError, isDatabaseAway, Problem, problem } from '@app/platform';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { ApiRequest } from './endpoint.js';

const MOST_FAULTS = 1000;

export const problemView = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable: programs may branch on it.'),
    detail: z.string(),
    errors: z.array(
      z.object({
        field: z.string().nullable(),
        message: z.string(),
        row: z.int().optional(),
        column: z.string().optional(),
      }),
    ),
  })
  .meta({ id: 'Problem' });

/** Answers any failure as an RFC 9457 problem. */
export function sendProblem(reply: FastifyReply, error: unknown): void {
  const { status, code, message, faults } = asProblem(error);
  const request: ApiRequest = reply.request;
  // A refusal's own words are left out of the log, since they may quote the input.
  const stack = error instanceof Error ? error.stack : undefined;
  request.failure = status === 500 ? { code, error: describeError(error), stack } : { code };
  const body: z.infer<typeof problemView> = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    code,
    detail: message,
    errors: faults
      .slice(0, MOST_FAULTS)
      .map(({ field, message, row, column }) => ({ field, message, row, column })),
  };
  if (status === 401) void reply.header('www-authenticate', 'Bearer');
  void reply.status(status).type('application/problem+json').send(JSON.stringify(body));
}

function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const status = statusOf(error);
  if (status < 500) {
    const code = (STATUS_CODES[status] ?? 'bad request').toLowerCase().replaceAll(' ', '_');
    return problem(status, code, describeError(error));
  }
  if (isDatabaseAway(error)) {
    return problem(503, 'database_unavailable', 'The database is out of reach: try again shortly');
  }
  return problem(500, 'internal_error', 'The request failed, and the cause is in the log');
}

function statusOf(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus();
  return error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    sendProblem(host.switchToHttp().getResponse<FastifyReply>(), error);
  }
}
