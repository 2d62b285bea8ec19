import { Button, Fieldset, Group, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { api, ok, type Schemas } from '../../../api/client';
import { useMay } from '../../../session/session';
import { useInterfaces } from '../../settings/devices/device-calls';
import { useAttachmentWords } from './attachments.words';

type Typed = 'deviceId' | 'interface';
export type Row = Pick<Schemas['Attachment'], Typed | 'out'> & { key: string };

/** Only admins may list devices. Whoever gets no suggestion can still type. */
function useSuggestions(deviceId: string, resourceId: string) {
  const devices = useQuery({
    queryKey: ['devices suggested'],
    queryFn: () => ok(api.GET('/v1/devices', { params: { query: { limit: 500 } } })),
    enabled: useMay('administer'),
  }).data?.items;
  const device = devices?.find(({ id }) => id === deviceId);
  const free = useInterfaces(deviceId, device !== undefined).data?.items.filter(
    (each) =>
      (each.resourceId ?? resourceId) === resourceId && (!each.protected || device?.meterOnly),
  );
  return {
    deviceId: devices?.map(({ id, name }) => ({ value: id, label: name })),
    interface: free?.map(({ name, description }) => ({ value: name, label: description })),
  };
}

interface AttachmentRowProps {
  row: Row;
  number: number;
  resourceId: string;
  faultOf: (name: Typed) => ReactNode;
  onChange: (row: Row) => void;
  onRemove: () => void;
}

export function AttachmentRow(props: AttachmentRowProps) {
  const { row, number, resourceId, faultOf, onChange, onRemove } = props;
  const words = useAttachmentWords();
  const lists = useId();
  const suggestions = useSuggestions(row.deviceId.trim(), resourceId);
  return (
    <Fieldset legend={words.numbered(number)} p="sm" pt={4}>
      <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xs">
        {(['deviceId', 'interface'] as const).map((name) => (
          <div key={name}>
            <TextInput
              label={words[name]}
              value={row[name]}
              onChange={({ target }) => onChange({ ...row, [name]: target.value })}
              error={faultOf(name)}
              errorProps={{ role: 'alert' }}
              list={lists + name}
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              required
            />
            <datalist id={lists + name}>
              {suggestions[name]?.map(({ value, label }, index) => (
                <option key={index} value={value} label={label ?? undefined} />
              ))}
            </datalist>
          </div>
        ))}
        <NativeSelect
          label={words.out}
          value={row.out}
          onChange={({ target }) => onChange({ ...row, out: target.value as Row['out'] })}
          data={Object.entries(words.outs).map(([value, label]) => ({ value, label }))}
        />
      </SimpleGrid>
      <Group justify="flex-end" mt="xs">
        <Button size="xs" variant="default" onClick={onRemove}>
          {words.remove}
        </Button>
      </Group>
    </Fieldset>
  );
}
