import { Text } from '@mantine/core';
import { useState } from 'react';
import { api, ok } from '../../api/client';
import { useChange } from '../../api/use-change';
import { DialogForm } from '../../shared/dialog';
import { useCommonWords } from '../../words/common.words';
import { labelled } from '../../work/labelled';
import { ReasonInput } from '../../work/reason-input';
import { useAttentionWords } from './attention.words';

interface AcceptFormProps {
  resourceId: string;
  period: string;
  /** The figure, and why it is in doubt. */
  doubt: string;
  close: () => void;
}

/** Accepts a bandwidth figure that is in doubt, so that it is billed. */
export function AcceptForm({ resourceId, period, doubt, close }: AcceptFormProps) {
  const words = useAttentionWords();
  const labels = { reason: useCommonWords().reason };
  const [reason, setReason] = useState('');
  const accept = useChange((_, retryable) =>
    ok(
      api.POST('/v1/resources/{resourceId}/bandwidth/{period}/accept', {
        params: { path: { resourceId, period }, ...retryable },
        body: { reason: reason.trim() },
      }),
    ),
  );
  return (
    <DialogForm
      change={{ ...accept, error: labelled(accept.error, labels) }}
      submit={words.accept}
      onSubmit={() => accept.mutate(undefined, { onSuccess: close })}
      onCancel={close}
    >
      <Text size="sm" fw={600}>
        {doubt}
      </Text>
      <Text size="sm">{words.acceptEffect}</Text>
      <ReasonInput value={reason} onChange={setReason} />
    </DialogForm>
  );
}
