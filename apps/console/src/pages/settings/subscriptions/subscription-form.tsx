import { Checkbox, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import { DialogForm } from '../../../shared/dialog';
import { labelled } from '../../../work/labelled';
import { SecretOnce } from '../secret-once';
import { useSubscriptionWords } from './subscriptions.words';

type Draft = Pick<Schemas['Subscription'], 'url' | 'types'>;

const TYPES: Draft['types'] = ['resource.transitioned', 'bill.issued', 'entry.posted'];

function SubscriptionForm({
  initial,
  onSubmit,
  change,
  ...form
}: {
  initial: Draft;
  onSubmit: (draft: Draft) => void;
  change: { error: Error | null; isPending: boolean };
  submit: string;
  onCancel: () => void;
}) {
  const words = useSubscriptionWords();
  const [url, setUrl] = useState(initial.url);
  const [types, setTypes] = useState(initial.types);
  return (
    <DialogForm
      {...form}
      change={{ ...change, error: labelled(change.error, { url: words.url }) }}
      disabled={types.length === 0}
      onSubmit={() => onSubmit({ url, types })}
    >
      <TextInput
        type="url"
        label={words.url}
        description={words.urlRule}
        value={url}
        onChange={(event) => setUrl(event.target.value)}
        required
        data-autofocus
      />
      <Checkbox.Group label={words.events} value={types} onChange={setTypes}>
        <Stack gap="xs" mt={4}>
          {TYPES.map((type) => (
            <Checkbox key={type} value={type} label={words.types[type]} />
          ))}
        </Stack>
      </Checkbox.Group>
    </DialogForm>
  );
}

export function AddSubscription({ close }: { close: () => void }) {
  const words = useSubscriptionWords();
  const change = useChange((body: Draft, params) =>
    ok(api.POST('/v1/subscriptions', { params, body })),
  );
  if (change.data)
    return <SecretOnce label={words.secret} secret={change.data.secret} close={close} />;
  return (
    <SubscriptionForm
      initial={{ url: '', types: TYPES }}
      change={change}
      submit={words.add}
      onSubmit={change.mutate}
      onCancel={close}
    />
  );
}

export function EditSubscription({
  subscription,
  close,
}: {
  subscription: Schemas['Subscription'];
  close: () => void;
}) {
  const params = { path: { subscriptionId: subscription.id } };
  const change = useChange((body: Draft) =>
    ok(api.PATCH('/v1/subscriptions/{subscriptionId}', { params, body })),
  );
  return (
    <SubscriptionForm
      initial={subscription}
      change={change}
      submit={useSubscriptionWords().save}
      onSubmit={(draft) => change.mutate(draft, { onSuccess: close })}
      onCancel={close}
    />
  );
}

const OVERLAP_DAYS = [1, 7, 30, 0];

export function RotateSecret({ id, close }: { id: string; close: () => void }) {
  const words = useSubscriptionWords();
  const [days, setDays] = useState(1);
  const change = useChange((_, retryable) =>
    ok(
      api.POST('/v1/subscriptions/{subscriptionId}/rotate-secret', {
        params: { path: { subscriptionId: id }, ...retryable },
        body: { overlapHours: days * 24 },
      }),
    ),
  );
  if (change.data)
    return <SecretOnce label={words.secret} secret={change.data.secret} close={close} />;
  return (
    <DialogForm change={change} submit={words.rotate} onSubmit={change.mutate} onCancel={close}>
      <NativeSelect
        label={words.overlap}
        description={words.overlapRule}
        value={days}
        onChange={({ target }) => setDays(Number(target.value))}
        data={OVERLAP_DAYS.map((each) => ({ value: String(each), label: words.overlapDays(each) }))}
      />
    </DialogForm>
  );
}
