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

const KEY_FORMS = {
  serial: /^\d{1,18}$/,
  id: /^[\w.-]{1,64}$/,
  key: /^[\w.-]{1,100}$/,
  period: /^\d{4}-\d\d$/,
};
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
  return firstOf(rows, key, limit);
}

/** For the few lists that are in memory already, in order of id. */
export function pageOfList<E extends { id: string }>(
  all: E[],
  { limit, cursor, order }: PageRequest,
): Page<E> {
  const last = cursor === undefined ? null : keyInCursor(cursor, 'id');
  const rest = all.filter(({ id }) => last === null || (order === 'asc' ? id > last : id < last));
  return firstOf(order === 'asc' ? rest : rest.reverse(), 'id', limit);
}

/** Makes a page of rows that were read one past its limit. */
export function firstOf<K extends PageKey, E extends Record<K, string>>(
  rows: E[],
  key: K,
  limit: number,
): Page<E> {
  const last: string | undefined = rows.length > limit ? rows[limit - 1]?.[key] : undefined;
  return {
    items: rows.slice(0, limit),
    nextCursor: last ? Buffer.from(`${key}:${last}`).toString('base64url') : null,
  };
}

export function keyInCursor(cursor: string, key: PageKey): string {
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
