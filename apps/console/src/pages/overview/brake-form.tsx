import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, ok } from '../../api/client';
import { useChange } from '../../api/use-change';
import { DialogForm } from '../../shared/dialog';
import { useCommonWords } from '../../words/common.words';
import { useBrakeWords } from './brake.words';

export function BrakeForm({
  action,
  close,
  children,
}: {
  action: 'pull' | 'release';
  close: () => void;
  children?: ReactNode;
}) {
  const words = useBrakeWords();
  const [reason, setReason] = useState('');
  const change = useChange((body: { reason: string }, params) =>
    ok(api.POST(`/v1/brake/${action}`, { params, body })),
  );
  return (
    <DialogForm
      change={change}
      submit={words[action]}
      danger={action === 'release'}
      onSubmit={() => change.mutate({ reason: reason.trim() }, { onSuccess: close })}
      onCancel={close}
    >
      <Text size="sm">{words[`${action}Effect`]}</Text>
      {children}
      <TextInput
        label={useCommonWords().reason}
        value={reason}
        onChange={(event) => setReason(event.target.value)}
        required
        data-autofocus
      />
    </DialogForm>
  );
}
