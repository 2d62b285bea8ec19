import { NativeSelect, TextInput } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { useState } from 'react';
import { api, ok } from '../../../api/client';
import { instantIn, useZone } from '../../../shared/time';
import { DeletionForm } from './deletion-form';
import { useUsageWords } from './usage.words';

interface Props {
  resourceId: string;
  /** Those to choose from. The unnamed one is ''. */
  sources: string[];
  close: () => void;
}

export function DeleteSamples({ resourceId, sources, close }: Props) {
  const words = useUsageWords();
  const zone = useZone();
  const [range, set] = useSetState({ from: '', to: '' });
  const [source, setSource] = useState<string>();
  const query = {
    from: instantIn(range.from, zone) ?? '',
    to: instantIn(range.to, zone) ?? '',
    source,
  };
  return (
    <DeletionForm
      resourceId={resourceId}
      send={(header) =>
        ok(
          api.DELETE('/v1/resources/{resourceId}/bandwidth', {
            params: { path: { resourceId }, query, header },
          }),
        )
      }
      deleted={words.samplesDeleted}
      close={close}
    >
      <NativeSelect
        label={words.fields.source}
        description={words.hints.source}
        // A source may have any name, so each value but that of all sources has a mark before it.
        data={[
          { value: '', label: words.allSources },
          ...sources.map((name) => ({ value: `=${name}`, label: name || words.unnamed })),
        ]}
        value={source === undefined ? '' : `=${source}`}
        onChange={({ target }) => setSource(target.value ? target.value.slice(1) : undefined)}
      />
      {(['from', 'to'] as const).map((end) => (
        <TextInput
          key={end}
          label={words.fields[end]}
          description={words.hints[end](zone)}
          type="datetime-local"
          max="9999-12-31T23:59"
          required
          value={range[end]}
          onChange={({ target }) => set({ [end]: target.value })}
        />
      ))}
    </DeletionForm>
  );
}
