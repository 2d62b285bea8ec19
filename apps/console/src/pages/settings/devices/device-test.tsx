import { Alert, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { CircleAlert, CircleCheck } from 'lucide-react';
import { api, ok } from '../../../api/client';
import { ServiceText } from '../../../refusals/service-text';
import { Loaded } from '../../../shared/loaded';
import { Warnings } from '../../../shared/warnings';
import { ASKED_ONCE, DEVICE, naming } from './device-calls';
import { useDeviceWords } from './devices.words';

/** A test changes nothing, so it runs as soon as it is shown. */
export function DeviceTest({ id }: { id: string }) {
  const words = useDeviceWords();
  const query = useQuery({
    queryKey: ['device test', id],
    queryFn: () => ok(api.POST(`${DEVICE}/test`, naming(id))),
    ...ASKED_ONCE,
  });
  return (
    <Loaded query={query}>
      {(test) => (
        <Stack gap="sm">
          {test.ok ? (
            <Alert color="green" icon={<CircleCheck aria-hidden />} title={words.passed}>
              {words.found(test.interfaces)}{' '}
              {test.managementInterface && words.managedOn(test.managementInterface)}
            </Alert>
          ) : (
            <Alert color="red" icon={<CircleAlert aria-hidden />} title={words.failed}>
              {test.error && <ServiceText>{test.error}</ServiceText>}
            </Alert>
          )}
          <Warnings warnings={test.warnings.map((warning) => words.warnings[warning])} />
        </Stack>
      )}
    </Loaded>
  );
}
