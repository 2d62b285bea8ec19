import { Box, Stack, Text } from '@mantine/core';
import { DataTable } from '../../../shared/data-table';
import { Section } from '../../../shared/section';
import { useResourceWords } from '../../../words/resource.words';
import { ALL_KINDS } from '../../../work/spec/kinds';
import type { PriceBook } from './price-book';
import { type PriceList, priceLists } from './price-lists';
import { usePriceWords } from './prices.words';

export function Terms({ terms = [] }: { terms?: string[] }) {
  return terms.map((term, index) => (
    <Text key={index} size="sm" c="dimmed">
      {term}
    </Text>
  ));
}

function PriceSection({ title, list: { tables, terms } }: { title: string; list: PriceList }) {
  const words = usePriceWords();
  return (
    <Box mb="md" style={{ breakInside: 'avoid', fontVariantNumeric: 'tabular-nums' }}>
      <Section title={title}>
        <Stack gap="xs">
          {tables.map(({ caption, head, rows, terms: ownTerms }, index) => (
            <div key={index}>
              <Text size="sm" fw={500} c="dimmed">
                {caption}
              </Text>
              <DataTable
                items={rows}
                label={`${title}: ${caption ?? head.join(', ')}`}
                empty={words.free}
                keyOf={(_row, at) => String(at)}
                columns={head.map((name, at) => ({
                  title: name,
                  right: at > 0,
                  cell: (row: string[]) => (
                    <span style={at > 0 ? { whiteSpace: 'nowrap' } : {}}>{row[at]}</span>
                  ),
                }))}
              />
              <Terms terms={ownTerms} />
            </div>
          ))}
          <Terms terms={tables.length + terms.length > 0 ? terms : [words.free]} />
        </Stack>
      </Section>
    </Box>
  );
}

export function PriceSections({ book }: { book: PriceBook }) {
  const { currency, tariffs, products = {}, crossRegion } = book;
  const words = usePriceWords();
  const { kinds } = useResourceWords();
  const lists = priceLists(currency, words);
  return (
    <Box style={{ columns: '2 420px' }}>
      {Object.entries(products).map(([id, product]) => (
        <PriceSection key={id} title={product.name} list={lists.ofProduct(id, product)} />
      ))}
      {ALL_KINDS.map(
        (kind) =>
          kind !== 'service' &&
          tariffs[kind] && (
            <PriceSection key={kind} title={kinds[kind]} list={lists.ofTariff(tariffs[kind])} />
          ),
      )}
      {crossRegion && (
        <PriceSection title={words.crossRegion} list={lists.ofCrossRegion(crossRegion)} />
      )}
    </Box>
  );
}
