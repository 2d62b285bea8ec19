import { NativeSelect, Radio, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { useChange } from '../../api/use-change';
import { instantIn } from '../../shared/time';
import { useResourceWords } from '../../words/resource.words';
import { Receipt } from '../receipt';
import type { Book } from '../spec/book-choices';
import { type Draft, specOf } from '../spec/draft';
import { isComplete } from '../spec/fields';
import { fieldsFor, type Kind, KINDS, kindsSold, PORT } from '../spec/kinds';
import { SpecInputs } from '../spec/spec-inputs';
import { useOrderWords } from './order.words';
import { PortInput } from './port-input';
import { QuotedForm } from './quoted-form';

const MODES = ['order', 'activate', 'register'] as const;
const BLANK = { id: '', name: '', parentId: '', discountPercent: '', activatedAt: '' };

export function OrderForm({
  account,
  book,
  close,
}: {
  account: Schemas['Account'];
  book: Book;
  close: () => void;
}) {
  const words = useOrderWords();
  const { kinds } = useResourceWords();
  const sold = kindsSold(book);
  const [kind, setKind] = useState(sold[0] ?? PORT);
  const [draft, setDraft] = useState<Draft>({});
  const [texts, setTexts] = useState(BLANK);
  const [chosen, setChosen] = useState('order');
  const modes = MODES.filter((each) => !account.arrearsSince || each === 'register');
  const mode = modes.find((each) => each === chosen) ?? 'register';

  const given = (name: keyof typeof BLANK) => texts[name].trim() || undefined;
  const input = (name: keyof typeof BLANK) => ({
    label: words.fields[name],
    inputWrapperOrder: ['label' as const, 'input' as const, 'description' as const],
    value: texts[name],
    onChange: ({ target }: { target: { value: string } }) =>
      setTexts({ ...texts, [name]: target.value }),
  });
  const fields = fieldsFor(kind, book, draft);
  const { runsOn } = KINDS[kind];
  const priced = { kind, spec: specOf(fields, draft), discountPercent: given('discountPercent') };
  const order = useChange((_: undefined, retryable) =>
    ok(
      api.POST('/v1/accounts/{accountId}/resources', {
        params: { path: { accountId: account.id }, ...retryable },
        body: {
          ...priced,
          id: given('id'),
          name: given('name'),
          parentId: runsOn ? given('parentId') : undefined,
          activate: mode !== 'order',
          activatedAt:
            mode === 'register' ? instantIn(texts.activatedAt, account.timeZone) : undefined,
        },
      }),
    ),
  );

  if (order.data?.warnings.length)
    return (
      <Receipt done={words.placed(order.data.id)} warnings={order.data.warnings} close={close} />
    );
  return (
    <QuotedForm
      account={account}
      ifInArrears={words.inArrears}
      quote={
        isComplete(fields, draft)
          ? {
              ...priced,
              accountId: account.id,
              alreadyRuns: mode === 'register',
            }
          : null
      }
      change={order}
      submit={words.submits[mode]}
      onSubmit={() =>
        order.mutate(undefined, { onSuccess: ({ warnings }) => warnings.length > 0 || close() })
      }
      onCancel={close}
    >
      <NativeSelect
        label={words.fields.kind}
        data={sold.map((value) => ({ value, label: kinds[value] }))}
        value={kind}
        onChange={(event) => {
          setKind(event.target.value as Kind);
          setDraft({ region: draft.region });
          order.reset();
        }}
      />
      <SpecInputs
        fields={fields}
        draft={draft}
        onChange={(next) => {
          setDraft(next);
          order.reset();
        }}
      />
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <TextInput {...input('name')} maxLength={200} />
        <TextInput {...input('id')} description={words.idHint} />
        <TextInput
          {...input('discountPercent')}
          description={words.discountHint}
          inputMode="decimal"
        />
        {runsOn && (
          <PortInput
            accountId={account.id}
            isShared={runsOn === 'partner port'}
            value={texts.parentId}
            onChange={(parentId) => setTexts({ ...texts, parentId })}
          />
        )}
      </SimpleGrid>
      <Radio.Group label={words.how} value={mode} onChange={setChosen}>
        <Stack gap="xs" mt="xs">
          {modes.map((each) => (
            <Radio key={each} value={each} label={words.modes[each]} />
          ))}
        </Stack>
      </Radio.Group>
      {mode === 'register' && (
        <TextInput
          {...input('activatedAt')}
          description={words.sinceHint(account.timeZone)}
          type="datetime-local"
          max="9999-12-31T23:59"
          required
        />
      )}
    </QuotedForm>
  );
}
