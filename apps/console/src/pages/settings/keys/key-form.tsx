import { Radio, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import { DialogForm } from '../../../shared/dialog';
import { useCommonWords } from '../../../words/common.words';
import { useRoleWords } from '../../../words/role.words';
import { SecretOnce } from '../secret-once';
import { useKeyWords } from './keys.words';

type Draft = Pick<Schemas['Key'], 'name' | 'role'>;

const ROLES = ['viewer', 'integration', 'operator', 'admin'] as const;

export function KeyForm({ close }: { close: () => void }) {
  const words = useKeyWords();
  const common = useCommonWords();
  const roles = useRoleWords();
  const [name, setName] = useState('');
  const [role, setRole] = useState<Draft['role']>('viewer');
  const change = useChange((body: Draft, params) => ok(api.POST('/v1/keys', { params, body })));
  const made = change.data;
  if (made) return <SecretOnce label={words.secretOf(made.name)} secret={made.key} close={close} />;
  return (
    <DialogForm
      change={change}
      submit={words.make}
      onSubmit={() => change.mutate({ name: name.trim(), role })}
      onCancel={close}
    >
      <TextInput
        label={common.name}
        description={words.nameRule}
        value={name}
        onChange={(event) => setName(event.target.value)}
        maxLength={64}
        required
        data-autofocus
      />
      <Radio.Group label={words.role} value={role} onChange={setRole}>
        <Stack gap="xs" mt={4}>
          {ROLES.map((value) => (
            <Radio
              key={value}
              value={value}
              label={roles[value]}
              description={words.allows[value]}
            />
          ))}
        </Stack>
      </Radio.Group>
    </DialogForm>
  );
}
