import { Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { api, ok, Refusal, type Schemas } from '../../../api/client';
import { randomId, useChange } from '../../../api/use-change';
import { faultAt } from '../../../refusals/service-text';
import { DialogForm } from '../../../shared/dialog';
import { Warnings } from '../../../shared/warnings';
import { AttachmentRow, type Row } from './attachment-row';
import { useAttachmentWords } from './attachments.words';

const OF_A_ROW = /^attachments\.\d+\.(deviceId|interface)$/;

const newRow = (deviceId = ''): Row => ({
  key: randomId(),
  deviceId,
  interface: '',
  out: 'received',
});

/** What no row shows. */
function restOf(error: Error | null): Error | null {
  if (!(error instanceof Refusal)) return error;
  const errors = error.problem.errors.filter(({ field }) => !OF_A_ROW.test(field ?? ''));
  return errors.length > 0 ? new Refusal({ ...error.problem, errors }) : null;
}

interface AttachmentsFormProps {
  resource: Schemas['Resource'];
  attached: Schemas['Attachment'][];
  close: () => void;
}

export function AttachmentsForm({ resource, attached, close }: AttachmentsFormProps) {
  const words = useAttachmentWords();
  const [rows, setRows] = useState<Row[]>(() =>
    attached.length > 0 ? attached.map((each) => ({ ...each, key: randomId() })) : [newRow()],
  );
  const change = useChange((sent: Row[]) =>
    ok(
      api.PUT('/v1/resources/{resourceId}/attachments', {
        params: { path: { resourceId: resource.id } },
        body: {
          attachments: sent.map((row) => ({
            deviceId: row.deviceId.trim(),
            interface: row.interface.trim(),
            out: row.out,
          })),
        },
      }),
    ),
  );
  // A fault names a row's place when it was sent, and lapses once that row is edited.
  const faultOf = (row: Row, name: string) => {
    const path = `attachments.${change.variables?.indexOf(row) ?? -1}.${name}`;
    return faultAt(change.error, path);
  };
  const isSuspended = resource.enforcement.desired === 'suspended';
  return (
    <DialogForm
      change={{ ...change, error: restOf(change.error) }}
      submit={words.save}
      danger={isSuspended}
      onSubmit={() => change.mutate(rows, { onSuccess: close })}
      onCancel={close}
    >
      {isSuspended ? (
        <Warnings warnings={[words.effectNow]} />
      ) : (
        <Text size="sm">{words.effect}</Text>
      )}
      {rows.map((row, index) => (
        <AttachmentRow
          key={row.key}
          row={row}
          number={index + 1}
          resourceId={resource.id}
          faultOf={(name) => faultOf(row, name)}
          onChange={(changed) => setRows(rows.map((each) => (each === row ? changed : each)))}
          onRemove={() => setRows(rows.filter((each) => each !== row))}
        />
      ))}
      <Text size="sm" c="dimmed">
        {rows.length > 0 ? words.outRule : words.noneLeft}
      </Text>
      <Group>
        <Button
          size="xs"
          variant="default"
          onClick={() => setRows([...rows, newRow(rows.at(-1)?.deviceId)])}
        >
          {words.add}
        </Button>
      </Group>
    </DialogForm>
  );
}
