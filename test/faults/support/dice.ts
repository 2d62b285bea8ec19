import { createHash } from 'node:crypto';

/** Seeded choices. Each actor has its own, so that timing does not change what it draws. */
export function dice(seed: string, actor: string) {
  let draws = 0;
  const below = (limit: number) =>
    createHash('sha256').update(`${seed} ${actor} ${draws++}`).digest().readUInt32BE() % limit;
  return {
    below,
    pick: <T>(items: T[]) => items[below(items.length)],
    shuffle: <T>(items: T[]) => {
      const left = [...items];
      return items.map(() => left.splice(below(left.length), 1)[0]);
    },
  };
}
