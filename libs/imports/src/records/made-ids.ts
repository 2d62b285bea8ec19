import { createHash } from 'node:crypto';
import type { Values } from './importer.js';

/** Ids for rows that have none, from what they say, so that loading them again finds them. */
export class MadeIds {
  count = 0;
  private readonly copies = new Map<string, number>();

  make(values: Values): string {
    const content = JSON.stringify(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)));
    const hash = createHash('sha256').update(content).digest('hex').slice(0, 24);
    const copy = (this.copies.get(hash) ?? 0) + 1;
    this.copies.set(hash, copy);
    this.count += 1;
    return copy === 1 ? hash : `${hash}-${copy}`;
  }
}
