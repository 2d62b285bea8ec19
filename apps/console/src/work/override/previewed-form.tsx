import { Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { randomId, type Retryable, useChange } from '../../api/use-change';
import { DialogForm } from '../../shared/dialog';
import { labelled } from '../labelled';
import { BeforeAndAfter } from './before-and-after';
import { useOverrideWords } from './override.words';

interface PreviewedFormProps<Request> {
  request: Request;
  send: (
    body: Request & { dryRun: boolean },
    retryable: Retryable,
  ) => Promise<Schemas['OverrideResult']>;
  submit: string;
  danger?: boolean;
  disabled?: boolean;
  close: () => void;
  children: ReactNode;
}

/** Applies only the very request whose dry run is on show: after an edit it previews again. */
export function PreviewedForm<Request>({
  request,
  send,
  submit,
  danger,
  disabled,
  close,
  children,
}: PreviewedFormProps<Request>) {
  const words = useOverrideWords();
  const preview = useMutation({
    // A dry run uses up its key, so it never shares that of the real request.
    mutationFn: (body: Request) =>
      send({ ...body, dryRun: true }, { header: { 'Idempotency-Key': randomId() } }),
  });
  const apply = useChange((body: Request, retryable) =>
    send({ ...body, dryRun: false }, retryable),
  );
  const isCurrent = JSON.stringify(preview.variables) === JSON.stringify(request);
  const shown = isCurrent ? preview.data : undefined;
  const error = isCurrent ? (preview.error ?? apply.error) : null;
  return (
    <DialogForm
      change={{
        error: labelled(error, words.fields),
        isPending: preview.isPending || apply.isPending,
      }}
      submit={shown ? submit : words.preview}
      danger={danger && shown !== undefined}
      disabled={disabled}
      onCancel={close}
      onSubmit={() => {
        apply.reset();
        if (shown) apply.mutate(request, { onSuccess: close });
        else preview.mutate(request);
      }}
    >
      {/* Or typing past the previewed value would bring the preview back, and lose the focus. */}
      <Stack gap="sm" onChange={() => preview.reset()}>
        {children}
      </Stack>
      {shown && <BeforeAndAfter changes={shown.resources} />}
    </DialogForm>
  );
}
