import type { LoggerService } from '@nestjs/common';
import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

/** One JSON object a line, on standard error: standard output is for people. */
export class JsonLogger implements LoggerService {
  private readonly pino: Logger;

  constructor(level: string) {
    this.pino = pino(
      {
        level,
        timestamp: stdTimeFunctions.isoTime,
        formatters: { level: (name) => ({ level: name }) },
      },
      destination({ fd: 2, sync: true }),
    );
  }

  /** Nest uses this level to list every module and route at start. */
  log(message: unknown, ...rest: unknown[]): void {
    this.write('debug', message, rest);
  }

  warn(message: unknown, ...rest: unknown[]): void {
    this.write('warn', message, rest);
  }

  error(message: unknown, ...rest: unknown[]): void {
    this.write('error', message, rest);
  }

  // An error's own fields are left out: a failed query carries its parameters.
  private write(level: 'debug' | 'warn' | 'error', message: unknown, rest: unknown[]): void {
    const stack = rest.length > 1 ? rest[0] : undefined;
    this.pino[level]({ context: rest.at(-1), stack }, String(message));
  }
}
