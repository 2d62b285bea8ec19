import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { CircleCheck, CircleX, Clock, Gauge } from 'lucide-react';
import { api, ok, type Schemas } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import { ServiceText } from '../../../refusals/service-text';
import { DialogButton } from '../../../shared/dialog';
import { ProblemAlert } from '../../../shared/problem-alert';
import { Tag } from '../../../shared/state-badge';
import { Time } from '../../../shared/time';
import { ConfirmButton } from '../confirm-button';
import { DEVICE, naming } from './device-calls';
import { DeviceForm } from './device-form';
import { DeviceTest } from './device-test';
import { useDeviceWords } from './devices.words';
import { DryRun } from './dry-run';
import { Interfaces } from './interfaces';

type Device = Schemas['Device'];

const LOOKS = {
  failing: { color: 'red', icon: CircleX },
  answers: { color: 'green', icon: CircleCheck },
  unchecked: { color: 'gray', icon: Clock },
};

function Actions({ device }: { device: Device }) {
  const words = useDeviceWords();
  const { id } = device;
  const check = useChange(() => ok(api.POST(`${DEVICE}/check`, naming(id))));
  const named = (label: string) => ({ label, title: `${label} · ${id}` });
  return (
    <>
      <Group gap="xs" mt={4}>
        <DialogButton {...named(words.test)}>{() => <DeviceTest id={id} />}</DialogButton>
        <Button
          size="xs"
          variant="default"
          loading={check.isPending}
          onClick={() => check.mutate()}
        >
          {words.check}
        </Button>
        <DialogButton {...named(words.interfaces)} wide>
          {() => <Interfaces id={id} />}
        </DialogButton>
        {device.driver === 'ssh' && (
          <DialogButton {...named(words.dryRun)} wide>
            {(close) => <DryRun id={id} close={close} />}
          </DialogButton>
        )}
        <DialogButton {...named(words.edit)}>
          {(close) => <DeviceForm device={device} keepsSecrets close={close} />}
        </DialogButton>
        <DialogButton {...named(words.replace)}>
          {(close) => <DeviceForm device={device} close={close} />}
        </DialogButton>
        <ConfirmButton
          {...named(words.remove)}
          effect={words.removeEffect}
          danger
          action={() => ok(api.DELETE(DEVICE, naming(id)))}
        />
        <Text size="sm" role="status">
          {check.isSuccess && words.checked}
        </Text>
      </Group>
      <ProblemAlert error={check.error} />
    </>
  );
}

export function DeviceItem({ device }: { device: Device }) {
  const words = useDeviceWords();
  const { id, name, host, port, version, snmp, protect, checkedAt, lastError } = device;
  const state = lastError ? 'failing' : checkedAt ? 'answers' : 'unchecked';
  const facts = [
    `${host.includes(':') ? `[${host}]` : host}:${port}`,
    device.driver === 'ssh' ? 'SSH' : `SNMP ${version ?? ''}`,
    snmp && words.meteredBy(snmp.version),
    !device.metered && words.notMetered,
    protect.length > 0 && words.protects(protect.join(', ')),
  ];
  return (
    <Stack
      component="li"
      gap={4}
      pt="sm"
      style={{ borderTop: '1px solid var(--mantine-color-gray-3)', overflowWrap: 'anywhere' }}
    >
      <Group gap="xs">
        <Title order={3}>{name ? `${id} · ${name}` : id}</Title>
        <Tag {...LOOKS[state]}>{words.states[state]}</Tag>
        {device.meterOnly && (
          <Tag color="blue" icon={Gauge}>
            {words.meterOnly}
          </Tag>
        )}
      </Group>
      <Text size="sm" c="dimmed">
        {facts.filter(Boolean).join(' · ')}
        {checkedAt && (
          <>
            {` · ${words.checkedAt} `}
            <Time at={checkedAt} />
          </>
        )}
      </Text>
      {lastError && (
        <Text size="sm" c="red">
          <ServiceText>{lastError}</ServiceText>
        </Text>
      )}
      <Actions device={device} />
    </Stack>
  );
}
