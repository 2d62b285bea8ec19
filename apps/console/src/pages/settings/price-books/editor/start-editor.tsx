import { DateTime } from 'luxon';
import { useClock } from '../../../../api/queries';
import { Loaded } from '../../../../shared/loaded';
import { useZone } from '../../../../shared/time';
import { type PriceBook, useBookVersion } from '../price-book';
import { BookEditor } from './book-editor';

export function NewBook() {
  const blank = { id: '', name: '', currency: '', timeZone: useZone(), regions: {}, tariffs: {} };
  return <BookEditor mode="new" initial={blank} />;
}

/** Next month, since a version from this one would reprice days that have passed. */
function versionOf(book: PriceBook, now: string): PriceBook {
  const next = DateTime.fromISO(now, { zone: book.timeZone, locale: 'en-US' })
    .plus({ months: 1 })
    .toFormat('yyyy-MM');
  return { ...book, from: book.from && book.from > next ? book.from : next };
}

const copyOf = (book: PriceBook): PriceBook => ({ ...book, id: '', name: '', from: undefined });

export function EditBook({
  mode,
  id,
  month,
}: {
  mode: 'copy' | 'version';
  id: string;
  month?: string;
}) {
  const clock = useClock();
  return (
    <Loaded query={useBookVersion(id, month)}>
      {(source) => (
        <Loaded query={clock}>
          {({ now }) => (
            <BookEditor
              mode={mode}
              source={source}
              initial={mode === 'copy' ? copyOf(source) : versionOf(source, now)}
            />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}
