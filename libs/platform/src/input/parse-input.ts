import type { z } from 'zod';
import { type Fault, Problem } from '../problem.js';

/** Returns the parsed value, or refuses it with the path of each fault, below `field` if given. */
export function parseInput<T>(schema: z.ZodType<T>, value: unknown, field?: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  // Only a refusal pays for the second pass, which words the faults.
  const { error = result.error } = schema.safeParse(value, { error: nameMissingField });
  const faults = error.issues.flatMap((issue) => faultsOf(issue, field ? [field] : []));
  throw new Problem(422, 'invalid_input', faults);
}

const nameMissingField = (issue: z.core.$ZodRawIssue): string | undefined =>
  issue.code === 'invalid_type' && issue.input === undefined ? 'is required' : undefined;

function faultsOf(issue: z.core.$ZodIssue, parent: string[]): Fault[] {
  const path = [...parent, ...issue.path.map(String)];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      field: [...path, key.slice(0, 100)].join('.'),
      message: 'is not a known field',
    }));
  }
  return [{ field: path.join('.') || null, message: issue.message }];
}
