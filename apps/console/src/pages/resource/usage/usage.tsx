import { Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../../api/client';
import { useMay } from '../../../session/session';
import { DialogButton } from '../../../shared/dialog';
import { Section } from '../../../shared/section';
import { KINDS } from '../../../work/spec/kinds';
import { DeleteSamples } from './delete-samples';
import { DeletionForm } from './deletion-form';
import { Sources, useSources } from './sources';
import { useUsageWords } from './usage.words';

interface FormProps {
  resourceId: string;
  close: () => void;
}

function DeleteRecord({ resourceId, close }: FormProps) {
  const words = useUsageWords();
  const [reference, setReference] = useState('');
  return (
    <DeletionForm
      resourceId={resourceId}
      send={(header) =>
        ok(
          api.DELETE('/v1/resources/{resourceId}/traffic/{reference}', {
            params: { path: { resourceId, reference }, header },
          }),
        )
      }
      deleted={() => words.recordDeleted(reference)}
      close={close}
    >
      <TextInput
        label={words.fields.reference}
        description={words.hints.reference}
        required
        autoComplete="off"
        maxLength={200}
        // A browser resolves dots in a path, and would aim the DELETE at the resource itself.
        pattern="(?!\.\.?$).*"
        value={reference}
        onChange={({ target }) => setReference(target.value)}
      />
    </DeletionForm>
  );
}

/** Absent where there can be no usage, or nothing for the caller to see or do. */
export function Usage({ resource }: { resource: Schemas['Resource'] }) {
  const words = useUsageWords();
  const { id, kind, product, activatedAt } = resource;
  const { hasTraffic } = KINDS[kind];
  const hasSamples = KINDS[kind].hasSamples && product?.pricesBandwidth !== false;
  const mayDelete = useMay('integrate');
  const month = useSources(id, Boolean(hasSamples && activatedAt));
  if (!activatedAt || !(hasSamples || (hasTraffic && mayDelete))) return null;
  const sources = month.query.data?.sources.map(({ source }) => source ?? '') ?? [];
  return (
    <Section
      title={words.title}
      actions={
        mayDelete && (
          <>
            {hasSamples && (
              <DialogButton label={words.deleteSamples}>
                {(close) => <DeleteSamples resourceId={id} sources={sources} close={close} />}
              </DialogButton>
            )}
            {hasTraffic && (
              <DialogButton label={words.deleteRecord}>
                {(close) => <DeleteRecord resourceId={id} close={close} />}
              </DialogButton>
            )}
          </>
        )
      }
    >
      {mayDelete && (
        <Text size="sm" c="dimmed">
          {words.about} {hasSamples && words.replaceInstead}
        </Text>
      )}
      {hasSamples && <Sources {...month} />}
    </Section>
  );
}
