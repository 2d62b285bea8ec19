import { Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { DataTable, type TableProps } from '../../shared/data-table';
import { useCommonWords } from '../../words/common.words';

const PAGE_SIZE = 50;

/** Pages a list that came whole: a report may name 100,000 accounts. */
export function LongTable<Item>({
  items,
  ...table
}: Pick<TableProps<Item>, 'label' | 'columns'> & { items: Item[] }) {
  const words = useCommonWords();
  const [page, setPage] = useState(1);
  const pages = Math.ceil(items.length / PAGE_SIZE);
  if (pages === 0) return null;
  return (
    <div>
      <DataTable
        {...table}
        items={items.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
        keyOf={(_, index) => String(index)}
        empty=""
      />
      {pages > 1 && (
        <Group justify="flex-end" mt="sm" gap="xs">
          <Text size="sm" c="dimmed" aria-live="polite">
            {page} / {pages}
          </Text>
          <Button
            size="xs"
            variant="default"
            disabled={page === 1}
            onClick={() => setPage(page - 1)}
          >
            {words.previous}
          </Button>
          <Button
            size="xs"
            variant="default"
            disabled={page === pages}
            onClick={() => setPage(page + 1)}
          >
            {words.next}
          </Button>
        </Group>
      )}
    </div>
  );
}
