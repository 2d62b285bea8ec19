import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, ok } from '../../api/client';
import { useChange } from '../../api/use-change';
import { DialogForm } from '../../shared/dialog';
import { AccountLink } from '../../shared/links';
import { labelled } from '../../work/labelled';
import { useNoticeWords } from '../account/notices/notices.words';
import { useDeliveryWords } from './delivery.words';

const CHANNELS = ['email', 'sms'] as const;

function Done({ children, close }: { children: ReactNode; close: () => void }) {
  return (
    <Stack gap="sm">
      <Text size="sm" role="status">
        {children}
      </Text>
      <Group justify="flex-end">
        <Button autoFocus onClick={close}>
          {useDeliveryWords().done}
        </Button>
      </Group>
    </Stack>
  );
}

export function ResendAllForm({ close }: { close: () => void }) {
  const words = useDeliveryWords();
  const names = useNoticeWords().channels;
  const [channel, setChannel] = useState<(typeof CHANNELS)[number]>();
  const change = useChange((_, params) =>
    ok(api.POST('/v1/deliveries/resend', { params, body: { channel } })),
  );
  if (change.data) return <Done close={close}>{words.queued(change.data.queued)}</Done>;
  return (
    <DialogForm change={change} submit={words.resendAll} onSubmit={change.mutate} onCancel={close}>
      <Text size="sm">{words.resendEffect}</Text>
      <NativeSelect
        label={words.channel}
        value={channel ?? ''}
        onChange={({ target }) => setChannel(CHANNELS.find((each) => each === target.value))}
        data={[
          { value: '', label: words.bothChannels },
          ...CHANNELS.map((value) => ({ value, label: names[value] })),
        ]}
      />
    </DialogForm>
  );
}

export function BounceForm({ close }: { close: () => void }) {
  const words = useDeliveryWords();
  const [messageId, setMessageId] = useState('');
  const [reason, setReason] = useState('');
  const change = useChange((_, params) =>
    ok(api.POST('/v1/bounces', { params, body: { messageId, reason: reason || undefined } })),
  );
  if (change.data) {
    const { accountId, status, address, sparedResourceIds: spared } = change.data;
    return (
      <Done close={close}>
        <AccountLink id={accountId} />
        {' · '}
        {status === 'failed' ? words.bounced(address ?? '') : words.notSent}{' '}
        {spared.length > 0 && words.spared(spared.join(', '))}
      </Done>
    );
  }
  return (
    <DialogForm
      change={{
        ...change,
        error: labelled(change.error, { messageId: 'Message-ID', reason: words.serverSaid }),
      }}
      submit={words.bounce}
      onSubmit={change.mutate}
      onCancel={close}
    >
      <Text size="sm">{words.bounceEffect}</Text>
      <TextInput
        label="Message-ID"
        description={words.messageIdRule}
        value={messageId}
        onChange={({ target }) => setMessageId(target.value)}
        required
        data-autofocus
      />
      <TextInput
        label={words.serverSaid}
        value={reason}
        onChange={({ target }) => setReason(target.value)}
      />
    </DialogForm>
  );
}
