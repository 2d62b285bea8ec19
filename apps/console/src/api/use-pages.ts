import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';

interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export type Pages<Item> = ReturnType<typeof usePages<Item>>;

/** One page of a list at a time. Another `key` starts again from the first. */
export function usePages<Item, Extra = unknown>(
  key: unknown[],
  read: (paging: { cursor?: string; limit: number }) => Promise<Page<Item> & Extra>,
  limit = 25,
) {
  const list = JSON.stringify(key);
  const [trail, setTrail] = useState({ list, cursors: [] as string[] });
  const cursors = trail.list === list ? trail.cursors : [];
  const cursor = cursors.at(-1);
  const query = useQuery({
    queryKey: [...key, { cursor, limit }],
    queryFn: () => read({ cursor, limit }),
    placeholderData: keepPreviousData,
  });
  const nextCursor = query.isPlaceholderData ? null : query.data?.nextCursor;
  return {
    query,
    number: cursors.length + 1,
    previous: cursor ? () => setTrail({ list, cursors: cursors.slice(0, -1) }) : undefined,
    next: nextCursor ? () => setTrail({ list, cursors: [...cursors, nextCursor] }) : undefined,
  };
}
