import { Alert, Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { api, ok } from '../../../../api/client';
import { usePriceBooks } from '../../../../api/queries';
import { useChange } from '../../../../api/use-change';
import { faultAt } from '../../../../refusals/service-text';
import { useCaller } from '../../../../session/session';
import { ProblemAlert } from '../../../../shared/problem-alert';
import { Section } from '../../../../shared/section';
import { useCommonWords } from '../../../../words/common.words';
import { labelled } from '../../../../work/labelled';
import { kindsSold } from '../../../../work/spec/kinds';
import { linkTo, type PriceBook } from '../price-book';
import { useBookWords } from '../price-books.words';
import { BillChanges } from './bill-changes';
import { type Draft, DraftContext, valueAt, withValue } from './draft';
import { useEditorWords } from './editor.words';
import { DecimalField, Field, Fields } from './fields';
import { ProductForms } from './product-forms';
import { TariffForms } from './tariff-forms';
import { TaxForms } from './tax-forms';
import { useBookLabels } from './use-book-labels';

/** The edited book outlasts a reload, a look at another page, and signing in again. */
function useKeptBook() {
  const key = `graceline.draft ${useCaller().name} ${useLocation().search}`;
  const [kept, setKept] = useState(
    () => JSON.parse(sessionStorage.getItem(key) ?? 'null') as PriceBook | null,
  );
  const keep = (book: PriceBook) => {
    setKept(book);
    sessionStorage.setItem(key, JSON.stringify(book));
  };
  return { kept, keep, forget: () => sessionStorage.removeItem(key) };
}

function Basics({ isVersion, isTaken }: { isVersion: boolean; isTaken: boolean }) {
  const words = useEditorWords();
  const { id, currency } = useBookWords();
  const fixed = { required: true, disabled: isVersion };
  return (
    <Fields>
      <Field {...fixed} path={['id']} label={id} {...(isTaken && { error: words.taken })} />
      <Field required path={['name']} label={useCommonWords().name} />
      <Field {...fixed} path={['currency']} label={currency} tidy={(code) => code.toUpperCase()} />
      <Field {...fixed} path={['timeZone']} label={words.zone} />
      <Field
        required={isVersion}
        path={['from']}
        label={words.from}
        description={isVersion ? words.versionFromHint : words.bookFromHint}
      />
      <DecimalField path={['smallDebt']} label={words.smallDebt} description={words.debtHint} />
    </Fields>
  );
}

interface EditorProps {
  mode: 'new' | 'copy' | 'version';
  initial: PriceBook;
  /** The book that it was started from. */
  source?: PriceBook;
}

export function BookEditor({ mode, initial, source }: EditorProps) {
  const words = useEditorWords();
  const common = useCommonWords();
  const navigate = useNavigate();
  const { kept, keep, forget } = useKeptBook();
  const book = kept ?? initial;
  const leave = (to?: PriceBook) => {
    forget();
    void navigate(to ? linkTo(to) : '/settings/price-books');
  };

  const save = useChange((body: PriceBook) => ok(api.POST('/v1/price-books', { body })));
  const preview = useMutation({
    mutationFn: ({ body, pricesOf }: { body: PriceBook; pricesOf?: string }) => {
      const compareWith = source?.currency === body.currency ? source.id : undefined;
      const params = { query: { compareWith, pricesOf } };
      return ok(api.POST('/v1/price-books/preview', { body, params }));
    },
    onMutate: () => save.reset(),
  });
  const sent = preview.variables?.body;
  const shown = JSON.stringify(sent) === JSON.stringify(book) ? preview.data : undefined;
  const labels = useBookLabels(sent ?? book);
  const error = save.error ?? preview.error;
  // Under a known id, a new book would be taken for a version of that one.
  const isKnown = usePriceBooks().data?.items.some(({ id }) => id === book.id) ?? false;
  const isTaken = mode !== 'version' && isKnown && save.isIdle;
  const sellsNothing = kindsSold(book).length === 0;

  const draft: Draft = {
    book,
    set: (path, value) => keep(withValue(book, path, value) as PriceBook),
    // A fault stays at its field until that is edited.
    faultAt: (path) =>
      valueAt(sent, path) === valueAt(book, path) ? faultAt(error, path.join('.')) : undefined,
  };
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (error) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error]);

  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault();
        if (!preview.isPending && !save.isPending) preview.mutate({ body: book });
      }}
    >
      <DraftContext value={draft}>
        <Stack>
          <Section title={words.titles[mode](source?.name ?? '')}>
            <Text size="sm" mb="sm">
              {words.kept} {source && words.carriedOver}
            </Text>
            <Basics isVersion={mode === 'version'} isTaken={isTaken} />
            {source && source.currency !== book.currency && (
              <Alert color="yellow" role="note" mt="sm">
                {words.notConverted(source.currency)}
              </Alert>
            )}
          </Section>
          <ProductForms />
          <TaxForms />
          {source && <TariffForms source={source} />}
          <Section title={words.lastMonth}>
            <Stack gap="sm">
              <Text size="sm">{sellsNothing ? words.sellsNothing : words.previewAbout}</Text>
              {shown && shown.compared > 0 && shown.priceMonths.length > 1 && (
                <NativeSelect
                  mr="auto"
                  label={words.pricesOf}
                  data={shown.priceMonths}
                  value={shown.pricesOf}
                  onChange={({ target }) => preview.mutate({ body: book, pricesOf: target.value })}
                />
              )}
              {shown && <BillChanges preview={shown} />}
              {preview.data && !shown && <Text role="status">{words.outdated}</Text>}
              <ProblemAlert error={labelled(error, labels)} />
              <Group justify="flex-end" gap="xs">
                <Button variant="default" onClick={() => leave(source)}>
                  {common.cancel}
                </Button>
                <Button
                  type="submit"
                  variant={shown ? 'default' : 'filled'}
                  loading={preview.isPending}
                  disabled={isTaken || sellsNothing}
                >
                  {words.preview}
                </Button>
                <Button
                  loading={save.isPending}
                  disabled={!shown || isTaken}
                  onClick={() => save.mutate(book, { onSuccess: (saved) => leave(saved) })}
                >
                  {words.save}
                </Button>
              </Group>
            </Stack>
          </Section>
        </Stack>
      </DraftContext>
    </form>
  );
}
