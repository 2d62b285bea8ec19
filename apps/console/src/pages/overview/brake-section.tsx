import { Alert, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { CircleCheck, OctagonPause } from 'lucide-react';
import { api, ok, type Schemas } from '../../api/client';
import { useTrial } from '../../api/queries';
import { useMay } from '../../session/session';
import { DialogButton } from '../../shared/dialog';
import { Loaded } from '../../shared/loaded';
import { Section } from '../../shared/section';
import { Tag } from '../../shared/state-badge';
import { Time } from '../../shared/time';
import { BrakeForm } from './brake-form';
import { useBrakeWords } from './brake.words';

type Brake = Schemas['Brake'];

const useBrake = () => useQuery({ queryKey: ['brake'], queryFn: () => ok(api.GET('/v1/brake')) });

const heldSteps = ({ steps }: Brake) => steps.filter(({ engagedAt }) => engagedAt);

function reachOf(brake: Brake) {
  const [first, second] = heldSteps(brake);
  return second ? 'both' : first?.step;
}

/** It changes the meaning of every deadline on the page, so it stands above them. */
export function BrakeAlert() {
  const words = useBrakeWords();
  const { data } = useBrake();
  const reach = data && reachOf(data);
  if (!reach) return null;
  return (
    <Alert color="red" icon={<OctagonPause aria-hidden />} title={words.alert}>
      {words.holds[reach]} {words.stillResumes}
    </Alert>
  );
}

function Engagement({ brake }: { brake: Brake }) {
  const words = useBrakeWords();
  // A pull holds both steps, for one reason.
  const causes = new Map(heldSteps(brake).map((step) => [step.reason, step]));
  return (
    <>
      {[...causes.values()].map(({ step, engagedAt, engagedBy, reason }) => (
        <div key={step}>
          <Text size="sm">{engagedBy === 'system' ? words.tooMany(reason ?? '') : reason}</Text>
          <Text size="sm" c="dimmed">
            {engagedBy === 'system' ? words.byItself : words.pulledBy(engagedBy ?? '')} ·{' '}
            <Time at={engagedAt} />
          </Text>
        </div>
      ))}
      <Waiting brake={brake} />
    </>
  );
}

function Waiting({ brake }: { brake: Brake }) {
  const words = useBrakeWords();
  return (
    <div>
      {heldSteps(brake).map(({ step, waitingAccounts }) => (
        <Text key={step} size="sm" fw={600}>
          {words.waiting[step](waitingAccounts)}
        </Text>
      ))}
    </div>
  );
}

function BrakeActions({ brake }: { brake: Brake }) {
  const words = useBrakeWords();
  const mayPull = useMay('operate') && reachOf(brake) !== 'both';
  const mayRelease = useMay('administer') && brake.engaged;
  if (!mayPull && !mayRelease) return null;
  return (
    <Group gap="xs" className="no-print">
      {mayPull && (
        <DialogButton label={words.pull}>
          {(close) => <BrakeForm action="pull" close={close} />}
        </DialogButton>
      )}
      {mayRelease && (
        <DialogButton label={words.release}>
          {(close) => (
            <BrakeForm action="release" close={close}>
              <Waiting brake={brake} />
            </BrakeForm>
          )}
        </DialogButton>
      )}
    </Group>
  );
}

export function BrakeSection() {
  const words = useBrakeWords();
  const query = useBrake();
  const unbraked = useTrial().data?.running ? words.inTrial : words.running;
  const tag = query.data?.engaged
    ? { color: 'red', icon: OctagonPause, children: words.engaged }
    : { color: 'green', icon: CircleCheck, children: words.off };
  return (
    <Section title={words.title} actions={query.data && <Tag {...tag} />}>
      <Loaded query={query}>
        {(brake) => (
          <Stack gap="xs">
            {brake.engaged ? <Engagement brake={brake} /> : <Text size="sm">{unbraked}</Text>}
            <Text size="sm" c="dimmed">
              {brake.automatic
                ? words.automatic(brake.thresholds.percent, brake.thresholds.accounts)
                : words.manual}
            </Text>
            {brake.automatic && brake.destructionThresholds && (
              <Text size="sm" c="dimmed">
                {words.alsoDestruction(
                  brake.destructionThresholds.percent,
                  brake.destructionThresholds.accounts,
                )}
              </Text>
            )}
            <BrakeActions brake={brake} />
          </Stack>
        )}
      </Loaded>
    </Section>
  );
}
