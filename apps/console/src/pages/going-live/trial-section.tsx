import { Alert, Stack, Text } from '@mantine/core';
import { api, ok } from '../../api/client';
import { useSetup, useTrial } from '../../api/queries';
import { useChange } from '../../api/use-change';
import { useMay } from '../../session/session';
import { DialogButton, DialogForm } from '../../shared/dialog';
import { Section } from '../../shared/section';
import { Time } from '../../shared/time';
import { TrialPreview } from './trial-preview';
import { useTrialWords } from './trial.words';

function TrialForm({ action, close }: { action: 'start' | 'end'; close: () => void }) {
  const words = useTrialWords();
  const { data: setup } = useSetup();
  const change = useChange((_, params) => ok(api.POST(`/v1/trial/${action}`, { params })));
  return (
    <DialogForm
      change={change}
      submit={words[action]}
      danger={action === 'end'}
      onSubmit={() => change.mutate(undefined, { onSuccess: close })}
      onCancel={close}
    >
      <Text size="sm">{words[`${action}Effect`]}</Text>
      {action === 'end' && setup?.reaching === false && (
        <Alert color="red">{words.notReaching}</Alert>
      )}
    </DialogForm>
  );
}

export function TrialSection() {
  const words = useTrialWords();
  const isAdmin = useMay('administer');
  const { data: trial } = useTrial();
  if (!trial || !(trial.canStart || trial.startedAt)) return null;
  const action = trial.running ? 'end' : 'start';
  // The key drops a start's dialog, which would otherwise turn into the end's as it closes.
  const button = isAdmin && !trial.endedAt && (
    <DialogButton key={action} label={words[action]}>
      {(close) => <TrialForm action={action} close={close} />}
    </DialogButton>
  );
  return (
    <Section title={words.title} actions={button}>
      <Stack gap="xs">
        <Text size="sm" maw={760}>
          {trial.canStart ? (
            words.offer
          ) : (
            <>
              {trial.running ? words.running : words.ended}{' '}
              <Time at={trial.endedAt ?? trial.startedAt} />
            </>
          )}
        </Text>
        {trial.running && <TrialPreview />}
      </Stack>
    </Section>
  );
}
