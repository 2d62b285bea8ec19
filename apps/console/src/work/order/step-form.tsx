import { Text } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { useTrial } from '../../api/queries';
import { useChange } from '../../api/use-change';
import { DialogForm } from '../../shared/dialog';
import { useResourceWords } from '../../words/resource.words';
import { labelled } from '../labelled';
import { useSpecText } from '../spec/spec-text';
import { TypedId } from '../typed-id';
import { useOrderWords } from './order.words';

export type Step = 'approve' | 'reject' | 'activate' | 'delete';

/** Says what a step does before it is taken: each one costs money or is final. */
export function StepForm({
  resource,
  step,
  close,
}: {
  resource: Schemas['Resource'];
  step: Step;
  close: () => void;
}) {
  const words = useOrderWords();
  const kind = useResourceWords().kinds[resource.kind];
  const summary = useSpecText().summary(resource.spec);
  const inTrial = useTrial().data?.running;
  const [typed, setTyped] = useState('');
  const path = { resourceId: resource.id };
  const change = useChange((_: undefined, retryable) =>
    step === 'delete'
      ? ok(api.DELETE('/v1/resources/{resourceId}', { params: { path } }))
      : ok(api.POST(`/v1/resources/{resourceId}/${step}`, { params: { path, ...retryable } })),
  );
  return (
    <DialogForm
      change={{ ...change, error: labelled(change.error, words.fields) }}
      submit={words[step]}
      danger={step === 'delete' || step === 'reject'}
      disabled={step === 'delete' && typed !== resource.id}
      onSubmit={() => change.mutate(undefined, { onSuccess: close })}
      onCancel={close}
    >
      <Text size="sm" fw={600}>
        {[resource.name, kind, summary].filter(Boolean).join(' · ')}
      </Text>
      <Text size="sm">
        {step === 'delete' && inTrial ? words.deleteInTrial : words.effects[step]}
      </Text>
      {step === 'delete' && <TypedId id={resource.id} value={typed} onChange={setTyped} />}
    </DialogForm>
  );
}
