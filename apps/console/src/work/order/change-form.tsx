import { Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { useAccount, useContract } from '../../api/queries';
import { useChange } from '../../api/use-change';
import { Loaded } from '../../shared/loaded';
import { type Book, useBook } from '../spec/book-choices';
import { draftOf, type FieldName, specOf } from '../spec/draft';
import { isComplete } from '../spec/fields';
import { fieldsFor } from '../spec/kinds';
import { SpecInputs } from '../spec/spec-inputs';
import { useOrderWords } from './order.words';
import { QuotedForm } from './quoted-form';

interface ChangeProps {
  resource: Schemas['Resource'];
  close: () => void;
}
type WithAccount = ChangeProps & { account: Schemas['Account'] };

const FIXED_FOR_LIFE: FieldName[] = ['product', 'region', 'gatewayRegion', 'networkId', 'topology'];

/** Only what differs, so that a colleague's change to another field stays. A null removes one. */
function difference(before: Record<string, unknown>, after: Record<string, unknown>) {
  return Object.fromEntries(
    Object.keys({ ...before, ...after })
      .filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]))
      .map((name) => [name, after[name] ?? null]),
  );
}

function Form({ resource, account, book, close }: WithAccount & { book: Book }) {
  const words = useOrderWords();
  const { id: resourceId, kind, discountPercent } = resource;
  const { terms = [], today = '' } = useContract(resourceId).data ?? {};
  const hasOwnPrices = terms
    .slice(terms.findLastIndex(({ from }) => (from ?? '') <= today))
    .some(({ prices }) => Object.keys(prices).length > 0);
  const [opening] = useState(draftOf(resource.spec));
  const [draft, setDraft] = useState(opening);
  const [name, setName] = useState(resource.name ?? '');
  const fields = fieldsFor(kind, book, draft);
  const spec = specOf(fields, draft);
  const change = useChange(() =>
    ok(
      api.PATCH('/v1/resources/{resourceId}', {
        params: { path: { resourceId } },
        body: {
          name: name.trim() || null,
          spec: difference(specOf(fieldsFor(kind, book, opening), opening), spec),
        },
      }),
    ),
  );
  return (
    <QuotedForm
      account={account}
      ifInArrears={words.shrinkOnly}
      quote={
        isComplete(fields, draft)
          ? {
              accountId: account.id,
              kind,
              spec,
              discountPercent,
              alreadyRuns: true,
            }
          : null
      }
      change={change}
      submit={words.save}
      onSubmit={() => change.mutate(undefined, { onSuccess: close })}
      onCancel={close}
    >
      <TextInput
        label={words.fields.name}
        maxLength={200}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <SpecInputs
        fields={fields.filter((field) => !FIXED_FOR_LIFE.includes(field.name))}
        draft={draft}
        onChange={setDraft}
      />
      {hasOwnPrices && <Text size="sm">{words.ownPrices}</Text>}
    </QuotedForm>
  );
}

function FormOfAccount(props: WithAccount) {
  return (
    <Loaded query={useBook(props.account.priceBook)}>
      {(book) => <Form {...props} book={book} />}
    </Loaded>
  );
}

/** Renames or resizes a resource. */
export function ChangeForm(props: ChangeProps) {
  return (
    <Loaded query={useAccount(props.resource.accountId)}>
      {(account) => <FormOfAccount {...props} account={account} />}
    </Loaded>
  );
}
