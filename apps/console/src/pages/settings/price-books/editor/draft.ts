import { createContext, type ReactElement, use } from 'react';
import type { PriceBook } from '../price-book';

/** A place in a book. Joined by dots, it is how the service names a field at fault. */
export type Path = (string | number)[];

type Node = Record<string | number, unknown>;

export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((node, key) => (node as Node | undefined)?.[key], root);

/** A copy that differs only at the path. Undefined takes out what is there. */
export function withValue(node: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const child = withValue(valueAt(node, [key]), rest, value);
  const entries = Object.entries({ ...(node as Node), [key]: child }).filter(
    ([, each]) => each !== undefined,
  );
  return Array.isArray(node) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

/** The forms write straight into the book, so whatever they do not show stays as it was. */
export interface Draft {
  book: PriceBook;
  set: (path: Path, value: unknown) => void;
  faultAt: (path: Path) => ReactElement | undefined;
}

export const DraftContext = createContext<Draft | null>(null);

export function useDraft(): Draft {
  const draft = use(DraftContext);
  if (!draft) throw new Error('No book is being edited');
  return draft;
}
