import { Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { useChange } from '../../api/use-change';
import { DialogButton, DialogForm } from '../../shared/dialog';
import { formatTime, instantIn, useZone } from '../../shared/time';
import { labelled } from '../labelled';
import { useOrderWords } from './order.words';

/** Sets or moves a resource's end, or with `takesBack` removes it. */
function EndForm({
  resource: { id: resourceId, endsAt },
  takesBack,
  close,
}: {
  resource: Schemas['Resource'];
  takesBack: boolean;
  close: () => void;
}) {
  const words = useOrderWords();
  const zone = useZone();
  const [local, setLocal] = useState(endsAt ? formatTime(endsAt, zone, "yyyy-MM-dd'T'HH:mm") : '');
  const change = useChange(() =>
    ok(
      api.PATCH('/v1/resources/{resourceId}', {
        params: { path: { resourceId } },
        body: { endsAt: takesBack ? null : instantIn(local, zone) },
      }),
    ),
  );
  return (
    <DialogForm
      change={{ ...change, error: labelled(change.error, words.fields) }}
      submit={takesBack ? words.takeBackEnd : words.save}
      onSubmit={() => change.mutate(undefined, { onSuccess: close })}
      onCancel={close}
    >
      <Text size="sm">{takesBack ? words.effects.takeBackEnd : words.effects.setEnd}</Text>
      {!takesBack && (
        <TextInput
          label={words.fields.endsAt}
          description={words.endHint(zone)}
          type="datetime-local"
          max="9999-12-31T23:59"
          required
          value={local}
          onChange={(event) => setLocal(event.target.value)}
        />
      )}
    </DialogForm>
  );
}

export function EndButtons({ resource }: { resource: Schemas['Resource'] }) {
  const words = useOrderWords();
  const button = (label: string, takesBack: boolean) => (
    <DialogButton label={label} title={`${label} · ${resource.id}`}>
      {(close) => <EndForm resource={resource} takesBack={takesBack} close={close} />}
    </DialogButton>
  );
  return (
    <>
      {button(resource.endsAt ? words.moveEnd : words.setEnd, false)}
      {resource.endsAt && button(words.takeBackEnd, true)}
    </>
  );
}
