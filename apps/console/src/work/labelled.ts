import { Refusal } from '../api/client';

/** The word for a name that the service sent, or the name itself if there is none. */
export const wordFor = (words: Record<string, string>, name: string): string =>
  Object.hasOwn(words, name) ? (words[name] ?? name) : name;

/** The same refusal, with its fields called what the form calls them. */
export function labelled(error: Error | null, labels: Record<string, string>): Error | null {
  if (!(error instanceof Refusal)) return error;
  const labelOf = (path: string) =>
    wordFor(
      labels,
      path in labels
        ? path
        : path.replace('network.id', 'networkId').replace(/^spec\.(network\.)?|\.\d+$/g, ''),
    );
  const errors = error.problem.errors.map((fault) => ({
    ...fault,
    field: fault.field && labelOf(fault.field),
  }));
  return new Refusal({ ...error.problem, errors });
}
