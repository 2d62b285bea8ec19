import { parseSender } from '@app/notifications';
import {
  instantSchema,
  isWebhookSecret,
  lineSchema,
  parseInput,
  Problem,
  StartupError,
} from '@app/platform';
import { z } from 'zod';

const url = (protocols: string[], example: string) =>
  z
    .string()
    .refine(
      (text) => URL.canParse(text) && protocols.includes(new URL(text).protocol),
      `must be a URL such as ${example}`,
    );

const wholeNumber = (min: number, max: number) =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max,
      `must be a whole number from ${min} to ${max}`,
    )
    .transform(Number);

const variables = z.object({
  GRACELINE_DATABASE_URL: url(
    ['postgres:', 'postgresql:'],
    'postgres://user:password@host/name',
  ).optional(),
  GRACELINE_ADMIN_KEY: z
    .string()
    .min(24, 'must have 24 characters or more')
    .regex(/^[\x21-\x7e]*$/, 'must be printable ASCII with no spaces')
    .optional(),
  GRACELINE_SMTP_URL: url(['smtp:', 'smtps:'], 'smtp://127.0.0.1:1025').optional(),
  GRACELINE_MAIL_FROM: z
    .string()
    .refine(
      (text) => parseSender(text) !== null,
      'must be one address, such as "Billing <billing@example.com>"',
    )
    .default('Graceline <graceline@localhost>'),
  GRACELINE_PROVISIONER_URL: url(['http:', 'https:'], 'https://example.com/commands').optional(),
  GRACELINE_PROVISIONER_SECRET: z
    .string()
    .refine(isWebhookSecret, 'must be whsec_ and the base64 of 16 bytes or more')
    .optional(),
  GRACELINE_PROVISIONER_TIMEOUT_MS: wholeNumber(100, 30_000).default(10_000),
  GRACELINE_ALLOW_PRIVATE_WEBHOOKS: z.enum(['true', 'false']).default('false'),
  GRACELINE_PRICE_BOOKS: z.string().optional(),
  GRACELINE_OPERATOR_NAME: lineSchema().default('Graceline'),
  GRACELINE_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
});
type Variable = keyof typeof variables.shape;

/** Each of these is of no use without the other. */
const NEEDS: [Variable, Variable][] = [
  ['GRACELINE_PROVISIONER_URL', 'GRACELINE_PROVISIONER_SECRET'],
  ['GRACELINE_PROVISIONER_SECRET', 'GRACELINE_PROVISIONER_URL'],
];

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
  for (const [variable, needed] of NEEDS) {
    if (env[variable] && !env[needed]) throw new StartupError(`${variable} needs ${needed} too`);
  }
  const options = parse(flagsSchema, {
    '--host': flags.host,
    '--port': flags.port,
    '--data-dir': flags.dataDir,
    '--sandbox': flags.sandbox,
  });
  const { GRACELINE_PROVISIONER_URL: provisionerUrl, GRACELINE_PROVISIONER_SECRET: secret } = env;
  return {
    host: options['--host'],
    port: options['--port'],
    dataDir: options['--data-dir'],
    sandboxStart: options['--sandbox'] ?? null,
    databaseUrl: env.GRACELINE_DATABASE_URL ?? null,
    adminKey: env.GRACELINE_ADMIN_KEY ?? null,
    allowPrivateWebhooks: env.GRACELINE_ALLOW_PRIVATE_WEBHOOKS === 'true',
    priceBooksPath: env.GRACELINE_PRICE_BOOKS ?? null,
    operatorName: env.GRACELINE_OPERATOR_NAME,
    logLevel: env.GRACELINE_LOG_LEVEL,
    email: env.GRACELINE_SMTP_URL
      ? { smtpUrl: env.GRACELINE_SMTP_URL, from: env.GRACELINE_MAIL_FROM }
      : null,
    provisionerWebhook:
      provisionerUrl && secret
        ? { url: provisionerUrl, secret, timeoutMs: env.GRACELINE_PROVISIONER_TIMEOUT_MS }
        : null,
  };
}

/** A misspelt variable would otherwise leave its setting off without a word. */
export const unknownVariables = (environment: NodeJS.ProcessEnv): string[] =>
  Object.keys(environment).filter(
    (name) => name.startsWith('GRACELINE_') && !(name in variables.shape),
  );

function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  try {
    return parseInput(schema, value);
  } catch (error) {
    throw error instanceof Problem ? new StartupError(error.message) : error;
  }
}
