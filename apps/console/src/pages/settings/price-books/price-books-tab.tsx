import { Button } from '@mantine/core';
import { Link, useSearchParams } from 'react-router';
import { usePriceBooks } from '../../../api/queries';
import { useMay } from '../../../session/session';
import { DataTable } from '../../../shared/data-table';
import { DialogButton } from '../../../shared/dialog';
import { TextLink } from '../../../shared/links';
import { Loaded } from '../../../shared/loaded';
import { Section } from '../../../shared/section';
import { useCommonWords } from '../../../words/common.words';
import { useResourceWords } from '../../../words/resource.words';
import { AddBookForm } from './add-book-form';
import { BookView } from './book-view';
import { EditBook, NewBook } from './editor/start-editor';
import { linkTo } from './price-book';
import { useBookWords } from './price-books.words';
import { usePriceWords } from './prices.words';

function BookList() {
  const words = useBookWords();
  const common = useCommonWords();
  const { list } = usePriceWords();
  const kindNames = Object.entries(useResourceWords().kinds);
  const mayAdd = useMay('administer');
  return (
    <Section
      title={words.title}
      actions={
        mayAdd && (
          <>
            <DialogButton label={words.add}>
              {(close) => <AddBookForm close={close} />}
            </DialogButton>
            <Button component={Link} size="xs" to="?edit=new">
              {words.edit.new}
            </Button>
          </>
        )
      }
    >
      <Loaded query={usePriceBooks()}>
        {({ items }) => (
          <DataTable
            items={items}
            label={words.title}
            empty={words.none}
            keyOf={({ id }) => id}
            columns={[
              {
                title: common.name,
                cell: (book) => <TextLink to={linkTo(book)}>{book.name}</TextLink>,
              },
              {
                title: words.id,
                cell: ({ id }) => <span style={{ whiteSpace: 'nowrap' }}>{id}</span>,
              },
              { title: words.currency, cell: ({ currency }) => currency },
              {
                title: words.sells,
                cell: ({ kinds }) =>
                  list(kindNames.filter(([kind]) => kinds.includes(kind)).map(([, name]) => name)),
              },
              { title: words.versions, right: true, cell: ({ versions }) => versions.length },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}

export function PriceBooksTab() {
  const [search] = useSearchParams();
  const id = search.get('book');
  const month = search.get('month') ?? undefined;
  const edit = useMay('administer') && search.get('edit');
  if (!id) return edit === 'new' ? <NewBook /> : <BookList />;
  if (edit !== 'copy' && edit !== 'version') return <BookView key={id} id={id} month={month} />;
  return <EditBook key={String(search)} mode={edit} id={id} month={month} />;
}
