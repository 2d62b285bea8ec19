import { api, ok, type Schemas } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import type { paths } from '../../../api/schema';

export type Contract = Schemas['Contract'];
export type Terms = Schemas['Terms'];
export type Item = Contract['priceable'][number];

const PATH = '/v1/resources/{resourceId}/terms';
type Posting = paths[typeof PATH]['post']['requestBody']['content']['application/json'];

export const usePosting = (resourceId: string) =>
  useChange((body: Posting, retryable) =>
    ok(api.POST(PATH, { params: { path: { resourceId }, ...retryable }, body })),
  );

export const termsOn = ({ terms }: Contract, date: string): Terms | undefined =>
  terms.findLast(({ from }) => from === null || from <= date);

export const termsBefore = ({ terms }: Contract, date: string): Terms | undefined =>
  terms.findLast(({ from }) => from === null || from < date);

export const ownPrices = (terms?: Terms) => Object.entries(terms?.prices ?? {}) as [Item, string][];
