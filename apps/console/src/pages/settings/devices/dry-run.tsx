import { Alert, Code, Stack, Text, TextInput } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import { ServiceText } from '../../../refusals/service-text';
import { DialogForm } from '../../../shared/dialog';
import { labelled } from '../../../work/labelled';
import { Outcome } from '../../../work/outcome';
import { VERBATIM } from './access-fields';
import { DEVICE, naming } from './device-calls';
import { useDeviceWords } from './devices.words';

function Lines({ title, lines }: { title: string; lines: string[] }) {
  return (
    <div>
      <Text size="sm" fw={600}>
        {title}
      </Text>
      <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {lines.join('\n') || '—'}
      </Code>
    </div>
  );
}

function Run({ run }: { run: Schemas['DialectRun'] }) {
  const words = useDeviceWords();
  const { transcript, interfaces, up, wouldSend, error } = run;
  return (
    <Stack gap="sm" mt="md">
      {error && (
        <Alert color="red" icon={<CircleAlert aria-hidden />} title={words.stopped}>
          <ServiceText>{error}</ServiceText>
        </Alert>
      )}
      <Lines title={words.namesFound} lines={[interfaces.join(', ')]} />
      <Lines
        title={words.readBack}
        lines={up === null ? [] : [words.conditions[up ? 'up' : 'down']]}
      />
      {(['shut', 'raise', 'save'] as const).map((step) => (
        <Lines key={step} title={words.wouldSend[step]} lines={wouldSend[step]} />
      ))}
      <Lines
        title={words.transcript}
        lines={transcript.flatMap(({ sent, received }) =>
          sent === null ? received : [`→ ${sent}`, received],
        )}
      />
    </Stack>
  );
}

export function DryRun({ id, close }: { id: string; close: () => void }) {
  const words = useDeviceWords();
  const [name, setName] = useState('');
  const run = useChange(() =>
    ok(api.POST(`${DEVICE}/dry-run`, { ...naming(id), body: { interface: name.trim() } })),
  );
  return (
    <>
      <DialogForm
        change={{ ...run, error: labelled(run.error, { interface: words.interface }) }}
        submit={words.run}
        onSubmit={run.mutate}
        onCancel={close}
      >
        <TextInput
          label={words.interface}
          description={words.dryRunRule}
          value={name}
          onChange={({ target }) => setName(target.value)}
          {...VERBATIM}
          required
          data-autofocus
        />
      </DialogForm>
      {run.data && (
        <Outcome label={words.dryRun}>
          <Run run={run.data} />
        </Outcome>
      )}
    </>
  );
}
