import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from './loaded';

export interface TableColumn<Item> {
  title: string;
  cell: (item: Item) => ReactNode;
  /** For figures and buttons. */
  right?: boolean;
}

export interface TableProps<Item> {
  /** Names the table for those who cannot see where it stands. */
  label: string;
  /** A column that is `false` is left out. */
  columns: (TableColumn<Item> | false)[];
  keyOf: (item: Item, index: number) => string;
  empty: string;
}

/** On a narrow screen it scrolls sideways by itself, also by keyboard. */
export function DataTable<Item>({
  label,
  columns,
  keyOf,
  empty,
  items,
}: TableProps<Item> & { items: Item[] }) {
  const shown = columns.filter((column) => column !== false);
  if (items.length === 0) return <Empty>{empty}</Empty>;
  return (
    <div role="group" aria-label={label} tabIndex={0} className="scrolls-sideways">
      <Table aria-label={label} verticalSpacing="xs" highlightOnHover miw={shown.length * 110}>
        {/* Chinese would otherwise break after each character. */}
        <Table.Thead style={{ wordBreak: 'keep-all' }}>
          <Table.Tr>
            {shown.map(({ title, right }) => (
              <Table.Th key={title} scope="col" ta={right ? 'right' : undefined}>
                {title}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {items.map((item, index) => (
            <Table.Tr key={keyOf(item, index)}>
              {shown.map(({ title, cell, right }) => (
                <Table.Td key={title} ta={right ? 'right' : undefined}>
                  {cell(item)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
