import { Button, NativeSelect, Stack, Text } from '@mantine/core';
import { Link, useNavigate } from 'react-router';
import { usePriceBooks } from '../../../api/queries';
import { useMay } from '../../../session/session';
import { TextLink } from '../../../shared/links';
import { Loaded } from '../../../shared/loaded';
import { formatMoney } from '../../../shared/money';
import { Section } from '../../../shared/section';
import { EARLIEST_MONTH, linkTo, type PriceBook, useBookVersion } from './price-book';
import { useBookWords } from './price-books.words';
import { PriceSections, Terms } from './price-sections';
import { usePriceWords } from './prices.words';

function BookActions({ book }: { book: PriceBook }) {
  const words = useBookWords();
  const navigate = useNavigate();
  const versions = usePriceBooks().data?.items.find(({ id }) => id === book.id)?.versions;
  const mayEdit = useMay('administer');
  const here = linkTo({ id: book.id, from: book.from ?? EARLIEST_MONTH });
  const json = `${JSON.stringify(book, null, 2)}\n`;
  return (
    <>
      <NativeSelect
        size="xs"
        aria-label={words.version}
        value={book.from ?? EARLIEST_MONTH}
        onChange={(event) => void navigate(linkTo({ id: book.id, from: event.target.value }))}
        data={(versions ?? [book.from]).map((from) => ({
          value: from ?? EARLIEST_MONTH,
          label: from ? words.from(from) : words.first,
        }))}
      />
      <Button
        component="a"
        size="xs"
        variant="default"
        href={`data:application/json;charset=utf-8,${encodeURIComponent(json)}`}
        download={`${book.id}${book.from ? `-from-${book.from}` : ''}.json`}
      >
        {words.download}
      </Button>
      {mayEdit &&
        (['copy', 'version'] as const).map((mode) => (
          <Button
            key={mode}
            component={Link}
            size="xs"
            variant="default"
            to={`${here}&edit=${mode}`}
          >
            {words.edit[mode]}
          </Button>
        ))}
    </>
  );
}

export function BookView({ id, month }: { id: string; month?: string }) {
  const words = useBookWords();
  const { list, smallDebt } = usePriceWords();
  const query = useBookVersion(id, month);
  return (
    <Stack>
      <Text size="sm">
        <TextLink to="/settings/price-books">{words.all}</TextLink>
      </Text>
      <Loaded query={query}>
        {(book) => (
          <>
            <Section title={book.name} actions={<BookActions book={book} />}>
              <Stack gap={6}>
                <Text size="sm">
                  {words.basis(book.currency, book.timeZone, book.trafficUnitBase ?? 1024)}
                </Text>
                {Object.entries(book.regions).map(([group, regions]) => (
                  <Text key={group} size="sm">
                    <b>{group}</b> · {list(regions)}
                  </Text>
                ))}
                {book.taxes?.map(({ name, percent, items, from }, index) => (
                  <Text key={index} size="sm">
                    <b>{`${name} ${percent}%`}</b> · {words.tax(book.pricesIncludeTax ?? false)}
                    {items && ` · ${list(items)}`}
                    {from && ` · ${words.from(from)}`}
                  </Text>
                ))}
                {book.smallDebt && (
                  <Text size="sm">{smallDebt(formatMoney(book.smallDebt, book.currency))}</Text>
                )}
                <Terms terms={book.notes} />
              </Stack>
            </Section>
            <PriceSections book={book} />
          </>
        )}
      </Loaded>
    </Stack>
  );
}
