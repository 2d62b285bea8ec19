import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'react-router';
import { api, ok, type Schemas } from '../../api/client';
import type { Pages } from '../../api/use-pages';

export interface AccountFilter {
  search: string;
  /** `true`, `false`, or empty for both. */
  inArrears: string;
}

const given = (filter: AccountFilter) => Object.entries(filter).filter(([, value]) => value !== '');

/** The filter and the page live in the address, so that Back and a shared link find them again. */
export function useAccountList() {
  const [params, setParams] = useSearchParams();
  const inArrears = (['true', 'false'] as const).find((flag) => flag === params.get('inArrears'));
  const filter = { search: params.get('search')?.trim() ?? '', inArrears: inArrears ?? '' };
  const cursors = params.getAll('after');
  const options = {
    search: filter.search || undefined,
    inArrears,
    cursor: cursors.at(-1),
    limit: 25,
  };
  const query = useQuery({
    queryKey: ['accounts', options],
    queryFn: ({ signal }) => ok(api.GET('/v1/accounts', { params: { query: options }, signal })),
    placeholderData: keepPreviousData,
  });
  const turnTo = (trail: string[]) => () =>
    setParams(new URLSearchParams([...given(filter), ...trail.map((cursor) => ['after', cursor])]));
  const nextCursor = query.isPlaceholderData ? null : query.data?.nextCursor;
  const pages: Pages<Schemas['Account']> = {
    query,
    number: cursors.length + 1,
    previous: cursors.length > 0 ? turnTo(cursors.slice(0, -1)) : undefined,
    next: nextCursor ? turnTo([...cursors, nextCursor]) : undefined,
  };
  const setFilter = (next: AccountFilter) =>
    setParams(new URLSearchParams(given(next)), { replace: true });
  return { pages, filter, setFilter };
}
