import type { ObjectType } from 'typeorm';
import { checkEach, conflict } from '../problem.js';
import type { Transaction } from './transaction.js';

/** Inserts rows whose ids a client may have chosen, and refuses each id that is taken. */
export async function insertNew<E extends { id: string }>(
  tx: Transaction,
  entity: ObjectType<E>,
  rows: readonly E[],
  thing: string,
): Promise<void> {
  const inserted = await tx.insert<E, { id: string }>(
    entity,
    rows,
    'ON CONFLICT (id) DO NOTHING RETURNING id',
  );
  const fresh = new Set(inserted.map(({ id }) => id));
  checkEach(rows, ({ id }) => {
    if (!fresh.delete(id))
      throw conflict('id_taken', `"${id}" is the id of another ${thing}`, 'id');
  });
}
