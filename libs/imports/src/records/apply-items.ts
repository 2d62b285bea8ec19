import { Problem, type Transaction } from '@app/platform';
import type { FileFaults } from './faults.js';
import type { Importer } from './importer.js';

/**
 * Applies one batch, and returns how many items were new. The rules stop at the first kind of
 * fault, so the batch is tried again without the faulty items until all faults are known.
 */
export async function applyBatch<Item extends { accountId: string }>(
  tx: Transaction,
  importer: Importer<Item>,
  batch: Item[],
  { rowOf, faults }: { rowOf: Map<Item, number>; faults: FileFaults },
): Promise<number> {
  let items = batch;
  while (items.length > 0 && !faults.isFull) {
    const trying = items;
    try {
      return await tx.attempt(() => importer.apply(tx, trying));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const faulty = new Set<Item>();
      for (const { index = -1, field, message } of error.faults) {
        const item = trying[index];
        if (!item) throw error;
        faulty.add(item);
        faults.add(rowOf.get(item) ?? 0, field, message, error);
      }
      items = trying.filter((item) => !faulty.has(item));
    }
  }
  return 0;
}
