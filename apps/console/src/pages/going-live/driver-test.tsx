import { Alert, Button, Group, Stack, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { CircleAlert, CircleCheck } from 'lucide-react';
import { api, ok, type Schemas } from '../../api/client';
import { useChange } from '../../api/use-change';
import { ProblemAlert } from '../../shared/problem-alert';
import { Time } from '../../shared/time';
import { useLanguage } from '../../words/words';
import { labelled } from '../../work/labelled';
import { useGoingLiveWords } from './going-live.words';
import { Advice } from './step';

export function LastTest({
  test,
  ifPassed,
  ifFailed,
}: {
  test: Schemas['DriverTest'] | null;
  ifPassed?: string;
  ifFailed: string;
}) {
  const words = useGoingLiveWords().test;
  if (!test) return <Advice>{words.untested}</Advice>;
  const Icon = test.ok ? CircleCheck : CircleAlert;
  return (
    <Alert
      role="status"
      color={test.ok ? 'green' : 'red'}
      icon={<Icon aria-hidden />}
      title={test.ok ? words.passed : words.failed}
    >
      <Stack gap={4} style={{ overflowWrap: 'anywhere' }}>
        <Time at={test.at} />
        {test.error ?? ifPassed}
        {!test.ok && <Advice>{ifFailed}</Advice>}
      </Stack>
    </Alert>
  );
}

export function MessageTestForm({ channel }: { channel: 'mail' | 'sms' }) {
  const words = useGoingLiveWords()[channel];
  const locale = useLanguage();
  const [to, setTo] = useInputState('');
  const send = useChange(() => ok(api.POST(`/v1/setup/${channel}/test`, { body: { to, locale } })));
  return (
    <>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          send.mutate();
        }}
      >
        <Group align="flex-end" gap="xs">
          <TextInput
            required
            type={channel === 'mail' ? 'email' : 'tel'}
            label={words.to}
            value={to}
            onChange={setTo}
            w={{ base: '100%', xs: 300 }}
          />
          <Button type="submit" variant="default" loading={send.isPending}>
            {words.send}
          </Button>
        </Group>
      </form>
      <ProblemAlert error={labelled(send.error, { to: words.to })} />
    </>
  );
}

export function ProvisionerTestButton() {
  const words = useGoingLiveWords().enforcement;
  const send = useChange(() => ok(api.POST('/v1/setup/provisioner/test')));
  return (
    <>
      <Group>
        <Button variant="default" loading={send.isPending} onClick={() => send.mutate()}>
          {words.send}
        </Button>
      </Group>
      <ProblemAlert error={send.error} />
    </>
  );
}
