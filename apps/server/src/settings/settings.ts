import { instantSchema, lineSchema, parseInput, Problem, StartupError } from '@app/platform';
import { z } from 'zod';
import { mailSettings, mailVariables } from './mail.settings.js';
import { paymentSettings, paymentVariables } from './payment.settings.js';
import { provisionerSettings, provisionerVariables } from './provisioner.settings.js';
import { smsSettings, smsVariables } from './sms.settings.js';
import { baseUrl, url, wholeNumber } from './value-schemas.js';

const variables = z.object({
  GRACELINE_DATABASE_URL: url(
    ['postgres:', 'postgresql:'],
    'postgres://user:password@host/name',
  ).optional(),
  GRACELINE_POSTGRES_BIN: z.string().optional(),
  GRACELINE_ADMIN_KEY: z
    .string()
    .min(24, 'must have 24 characters or more')
    .regex(/^[\x21-\x7e]*$/, 'must be printable ASCII with no spaces')
    .optional(),
  ...mailVariables.shape,
  GRACELINE_PUBLIC_URL: baseUrl('https://billing.example.com').optional(),
  ...smsVariables.shape,
  ...provisionerVariables.shape,
  ...paymentVariables.shape,
  GRACELINE_ALLOW_PRIVATE_WEBHOOKS: z.enum(['true', 'false']).default('false'),
  GRACELINE_PRICE_BOOKS: z.string().optional(),
  GRACELINE_OPERATOR_NAME: lineSchema().default('Graceline'),
  GRACELINE_BRAKE: z.enum(['on', 'off']).default('on'),
  GRACELINE_BRAKE_PERCENT: wholeNumber(0, 100).optional(),
  GRACELINE_BRAKE_ACCOUNTS: wholeNumber(1, 1_000_000_000).optional(),
  GRACELINE_STATEMENT_MAX_AGE_DAYS: wholeNumber(1, 365).optional(),
  GRACELINE_RETENTION_DAYS: wholeNumber(1, 36_500).default(90),
  GRACELINE_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
});

const flagsSchema = z.object({
  '--host': z.string().min(1, 'must not be empty').default('127.0.0.1'),
  '--port': wholeNumber(0, 65_535).default(8720),
  '--data-dir': z.string().min(1, 'must not be empty').default('.graceline'),
  '--sandbox': instantSchema.optional(),
});

export interface Flags {
  host?: string;
  port?: string;
  dataDir?: string;
  sandbox?: string;
}

export type Settings = ReturnType<typeof readSettings>;

/** Throws a `StartupError` that names the setting at fault, and never its value. */
export function readSettings(flags: Flags, environment: NodeJS.ProcessEnv) {
  // Compose files and unit files pass on an unset variable as an empty one.
  const given = Object.entries(environment).filter(([, value]) => value);
  const env = parse(variables, Object.fromEntries(given));
  const options = parse(flagsSchema, {
    '--host': flags.host,
    '--port': flags.port,
    '--data-dir': flags.dataDir,
    '--sandbox': flags.sandbox,
  });
  return {
    host: options['--host'],
    port: options['--port'],
    dataDir: options['--data-dir'],
    sandboxStart: options['--sandbox'] ?? null,
    databaseUrl: env.GRACELINE_DATABASE_URL ?? null,
    postgresBin: env.GRACELINE_POSTGRES_BIN,
    adminKey: env.GRACELINE_ADMIN_KEY ?? null,
    allowPrivateWebhooks: env.GRACELINE_ALLOW_PRIVATE_WEBHOOKS === 'true',
    priceBooksPath: env.GRACELINE_PRICE_BOOKS ?? null,
    operatorName: env.GRACELINE_OPERATOR_NAME,
    brake: {
      automatic: env.GRACELINE_BRAKE === 'on',
      percent: env.GRACELINE_BRAKE_PERCENT ?? 20,
      accounts: env.GRACELINE_BRAKE_ACCOUNTS ?? 50,
      guardsSmallOperator:
        env.GRACELINE_BRAKE_PERCENT === undefined && env.GRACELINE_BRAKE_ACCOUNTS === undefined,
    },
    statementMaxAgeDays: env.GRACELINE_STATEMENT_MAX_AGE_DAYS ?? null,
    retentionDays: env.GRACELINE_RETENTION_DAYS,
    logLevel: env.GRACELINE_LOG_LEVEL,
    email: mailSettings(env),
    publicUrl: env.GRACELINE_PUBLIC_URL ?? null,
    ...smsSettings(env),
    ...provisionerSettings(env),
    payments: paymentSettings(env),
  };
}

/** Those of `graceline import`, which may well be set in the same shell. */
const CLIENT_VARIABLES = ['GRACELINE_URL', 'GRACELINE_KEY'];

/** A misspelt variable would otherwise leave its setting off without a word. */
export const unknownVariables = (environment: NodeJS.ProcessEnv): string[] =>
  Object.keys(environment).filter(
    (name) =>
      name.startsWith('GRACELINE_') &&
      !(name in variables.shape) &&
      !CLIENT_VARIABLES.includes(name),
  );

function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  try {
    return parseInput(schema, value);
  } catch (error) {
    throw error instanceof Problem ? new StartupError(error.message) : error;
  }
}
