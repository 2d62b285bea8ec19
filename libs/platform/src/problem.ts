export interface Fault {
  /** The path of the field at fault, such as `contacts.0.email`. */
  field: string | null;
  message: string;
  /** The item's position, when many were checked together. */
  index?: number;
  /** Where it is in a file: the row from 1, and the column's header as it is written there. */
  row?: number;
  column?: string;
}

/** A refusal that the caller can act on. HTTP sends it as an RFC 9457 problem. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly faults: readonly Fault[],
  ) {
    super(faults.slice(0, 5).map(describeFault).join('; '));
  }
}

function describeFault({ field, message, row, column }: Fault): string {
  const place = [row && `row ${row}`, column ? `column "${column}"` : field].filter(Boolean);
  return place.length > 0 ? `${place.join(', ')}: ${message}` : message;
}

export const problem = (status: number, code: string, message: string, field?: string): Problem =>
  new Problem(status, code, [{ field: field ?? null, message }]);

export const invalid = (field: string, message: string, code = 'invalid_input'): Problem =>
  problem(422, code, message, field);

export const conflict = (code: string, message: string, field?: string): Problem =>
  problem(409, code, message, field);

export const notFound = (thing: string, id: string, field?: string): Problem =>
  problem(404, 'not_found', `There is no ${thing} "${id}"`, field);

/** Maps every item, and refuses them all with the faults of each one that was refused. */
export function checkEach<T, R>(items: readonly T[], check: (item: T, index: number) => R): R[] {
  const results: R[] = [];
  const faults: Fault[] = [];
  let first: Problem | undefined;
  items.forEach((item, index) => {
    try {
      results.push(check(item, index));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      first ??= error;
      for (const fault of error.faults) faults.push({ ...fault, index });
    }
  });
  if (first) throw new Problem(first.status, first.code, faults);
  return results;
}

/** A cause of failure that fits in one line of a log or a `lastError`. */
export function describeError(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return describeError(error.errors[0]);
  const text = error instanceof Error ? error.message : String(error);
  return text
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim()
    .slice(0, 1000);
}

/** Stops start-up. Its message is the one line that the operator sees. */
export class StartupError extends Error {}
