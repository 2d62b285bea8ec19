import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Pages } from '../api/use-pages';
import { useCommonWords } from '../words/common.words';
import { DataTable, type TableProps } from './data-table';
import { Loaded } from './loaded';

/** A page of a list, with its loading and error states and the way to the other pages. */
export function Paged<Item>({
  pages,
  children,
}: {
  pages: Pages<Item>;
  children: (items: Item[]) => ReactNode;
}) {
  const words = useCommonWords();
  const { query, number, previous, next } = pages;
  return (
    <>
      <Loaded query={query}>{({ items }) => children(items)}</Loaded>
      {(previous ?? next) && (
        <Group justify="flex-end" mt="sm" gap="xs" className="no-print">
          <Text size="sm" c="dimmed" aria-live="polite">
            {words.page(number)}
          </Text>
          <Button size="xs" variant="default" disabled={!previous} onClick={previous}>
            {words.previous}
          </Button>
          <Button size="xs" variant="default" disabled={!next} onClick={next}>
            {words.next}
          </Button>
        </Group>
      )}
    </>
  );
}

export function PagedTable<Item>({ pages, ...table }: TableProps<Item> & { pages: Pages<Item> }) {
  return <Paged pages={pages}>{(items) => <DataTable items={items} {...table} />}</Paged>;
}
