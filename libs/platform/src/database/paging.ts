import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import { invalid } from '../problem.js';

export const pageRequestSchema = z.strictObject({
  limit: z.coerce
    .number({ error: 'must be one whole number from 1 to 500' })
    .int()
    .min(1)
    .max(500)
    .default(100),
  cursor: z.string().max(200).optional().describe('The `nextCursor` of the page before.'),
  order: z.enum(['asc', 'desc']).default('asc'),
});
export type PageRequest = z.infer<typeof pageRequestSchema>;

export interface Page<T> {
  items: T[];
  nextCursor: string | null;
}

const KEY_FORMS = { serial: /^\d{1,18}$/, id: /^[\w.-]{1,64}$/, period: /^\d{4}-\d\d$/ };
type PageKey = keyof typeof KEY_FORMS;

/** Pages by a unique key, not an offset, so that a late page costs no more than the first. */
export async function readPage<K extends PageKey, E extends ObjectLiteral & Record<K, string>>(
  query: SelectQueryBuilder<E>,
  key: K,
  { limit, cursor, order }: PageRequest,
): Promise<Page<E>> {
  const column = `${query.alias}.${key}`;
  if (cursor !== undefined) {
    const last = keyInCursor(cursor, key);
    query.andWhere(`${column} ${order === 'asc' ? '>' : '<'} :last`, { last });
  }
  const rows = await query
    .orderBy(column, order === 'asc' ? 'ASC' : 'DESC')
    .limit(limit + 1)
    .getMany();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit),
    nextCursor: last ? Buffer.from(`${key}:${String(last[key])}`).toString('base64url') : null,
  };
}

function keyInCursor(cursor: string, key: PageKey): string {
  const [name, value = ''] = Buffer.from(cursor, 'base64url').toString().split(':');
  if (name !== key || !KEY_FORMS[key].test(value)) {
    throw invalid('cursor', 'must be the nextCursor of an earlier page of this list');
  }
  return value;
}

export const mapPage = <T, R>(page: Page<T>, view: (item: T) => R): Page<R> => ({
  items: page.items.map((item) => view(item)),
  nextCursor: page.nextCursor,
});
