import { Alert, List, Text } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { Schemas } from '../../../../api/client';
import { DataTable, type TableColumn } from '../../../../shared/data-table';
import { formatMoney, isZero, Money } from '../../../../shared/money';
import { useCommonWords } from '../../../../words/common.words';
import { wordFor } from '../../../../work/labelled';
import { usePriceWords } from '../prices.words';
import { useEditorWords, useTaxedItems } from './editor.words';

type Preview = Schemas['PriceBookPreview'];

const signed = (amount: string) =>
  isZero(amount) || amount.startsWith('-') ? amount : `+${amount}`;

export function BillChanges({ preview }: { preview: Preview }) {
  const words = useEditorWords();
  const common = useCommonWords();
  const prices = usePriceWords();
  const names = { ...useTaxedItems(), tax: words.taxes, total: words.total };
  const { period, currency, compared, changed, unpriced, mostChanged } = preview;
  // The difference comes first, since a phone shows only the first columns.
  const sums = (['difference', 'before', 'after'] as const).map(
    (key): TableColumn<Preview['total']> => ({
      title: words[key],
      right: true,
      cell: (row) => (
        <Money amount={key === 'difference' ? signed(row[key]) : row[key]} currency={currency} />
      ),
    }),
  );
  const causes = (items: Preview['items']) =>
    items
      .filter(({ difference }) => !isZero(difference))
      .map(
        ({ item, difference }) =>
          `${wordFor(names, item)} ${formatMoney(signed(difference), currency)}`,
      );
  return (
    <>
      {unpriced > 0 && (
        <Alert color="orange" icon={<CircleAlert aria-hidden />} title={words.unpriced(unpriced)}>
          <List size="sm">
            {preview.firstUnpriced.map(({ accountId, name, side, reason }) => (
              <List.Item key={accountId}>{`${name} (${words[side]}): ${reason}`}</List.Item>
            ))}
          </List>
        </Alert>
      )}
      <Text role="status" fw={500}>
        {compared > 0 ? words.changes(period, changed, compared) : words.nothing(period)}
      </Text>
      {compared > 0 && (
        <DataTable
          items={[...preview.items, { item: 'total', ...preview.total }]}
          label={words.byItem}
          empty=""
          keyOf={({ item }) => item}
          columns={[{ title: prices.item, cell: ({ item }) => wordFor(names, item) }, ...sums]}
        />
      )}
      {changed > 0 && (
        <DataTable
          items={mostChanged}
          label={words.mostChanged}
          empty=""
          keyOf={({ accountId }) => accountId}
          columns={[
            {
              title: changed > mostChanged.length ? words.mostChanged : common.account,
              cell: ({ accountId, name, items }) => (
                <>
                  {`${name} (${accountId})`}
                  <Text size="xs" c="dimmed">
                    {prices.list(causes(items))}
                  </Text>
                </>
              ),
            },
            ...sums,
          ]}
        />
      )}
    </>
  );
}
