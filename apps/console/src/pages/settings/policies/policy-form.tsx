import { Checkbox, Fieldset, Group, NumberInput, Text } from '@mantine/core';
import { useState } from 'react';
import type { Schemas } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import { DialogForm } from '../../../shared/dialog';
import { usePolicyWords } from './policies.words';
import { setPolicy, type Windows } from './policy-calls';

const LEAST_ISOLATION_HOURS = 48;
const MOST_HOURS = 87_600;

/** As typed, so a part may be empty. */
type Span = Record<'days' | 'hours', number | string>;

export const spanOf = (hours: number) => ({ days: Math.floor(hours / 24), hours: hours % 24 });
const hoursOf = ({ days, hours }: Span): number => Number(days) * 24 + Number(hours);
const BLANK: Span = { days: '', hours: 0 };

function SpanInput({
  legend,
  span,
  onChange,
}: {
  legend: string;
  span: Span;
  onChange: (span: Span) => void;
}) {
  const words = usePolicyWords();
  return (
    <Fieldset legend={legend}>
      <Group grow>
        {(['days', 'hours'] as const).map((part) => (
          <NumberInput
            key={part}
            label={words[part]}
            value={span[part]}
            onChange={(value) => onChange({ ...span, [part]: value })}
            allowDecimal={false}
            allowNegative={false}
            hideControls
            required
            withAsterisk={false}
          />
        ))}
      </Group>
    </Fieldset>
  );
}

export function PolicyForm({
  item: { kind, policy },
  accountId,
  close,
}: {
  item: Schemas['Policy'];
  accountId?: string;
  close: () => void;
}) {
  const words = usePolicyWords();
  const [protection, setProtection] = useState(policy ? spanOf(policy.protectionHours) : BLANK);
  const [isolation, setIsolation] = useState(policy ? spanOf(policy.isolationHours) : BLANK);
  const [billWhileIsolated, setBilled] = useState(policy?.billWhileIsolated ?? false);
  const change = useChange((windows: Windows) => setPolicy(kind, windows, accountId));
  const protectionHours = hoursOf(protection);
  const isolationHours = hoursOf(isolation);
  const fault =
    (isolation.days !== '' && isolationHours < LEAST_ISOLATION_HOURS && words.tooShort) ||
    (Math.max(protectionHours, isolationHours) > MOST_HOURS && words.tooLong);
  return (
    <DialogForm
      change={change}
      submit={words.save}
      disabled={Boolean(fault)}
      onSubmit={() =>
        change.mutate({ protectionHours, isolationHours, billWhileIsolated }, { onSuccess: close })
      }
      onCancel={close}
    >
      <Text size="sm">{words.laterOnly}</Text>
      <SpanInput legend={words.protection} span={protection} onChange={setProtection} />
      <SpanInput legend={words.isolation} span={isolation} onChange={setIsolation} />
      {fault && (
        <Text size="sm" c="red" role="alert">
          {fault}
        </Text>
      )}
      <Checkbox
        label={words.billed}
        checked={billWhileIsolated}
        onChange={(event) => setBilled(event.target.checked)}
      />
    </DialogForm>
  );
}
