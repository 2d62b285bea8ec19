import { Textarea } from '@mantine/core';
import { useState } from 'react';
import { api, ok } from '../../api/client';
import { useOverrideWords } from './override.words';
import { PreviewedForm } from './previewed-form';

/** Ends a hold or an exemption. */
export function EndForm({ overrideId, close }: { overrideId: string; close: () => void }) {
  const words = useOverrideWords();
  const [reason, setReason] = useState('');
  return (
    <PreviewedForm
      request={{ reason: reason.trim() }}
      send={(body) =>
        ok(api.DELETE('/v1/overrides/{overrideId}', { params: { path: { overrideId } }, body }))
      }
      submit={words.apply}
      close={close}
    >
      <Textarea
        label={words.fields.reason}
        description={words.reasonHint}
        required
        maxLength={2000}
        value={reason}
        onChange={(event) => setReason(event.target.value)}
      />
    </PreviewedForm>
  );
}
