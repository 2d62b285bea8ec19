import { Button, Fieldset, Group, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { Section } from '../../../../shared/section';
import { useCommonWords } from '../../../../words/common.words';
import { usePolicyWords } from '../../policies/policies.words';
import { usePriceWords } from '../prices.words';
import { useDraft } from './draft';
import { useEditorWords } from './editor.words';
import { Choice, DecimalField, Field, Fields, Optional, WindowField } from './fields';

const USUAL_WINDOWS = { protectionHours: 360, isolationHours: 360 };
const BURSTABLE = { method: 'p95', direction: 'max', commitPerMbps: '', overagePerMbps: '' };

function ProductForm({ id }: { id: string }) {
  const words = useEditorWords();
  const prices = usePriceWords();
  const policies = usePolicyWords();
  const { set } = useDraft();
  const at = (...keys: string[]) => ['products', id, ...keys];
  return (
    <Fieldset legend={id}>
      <Stack gap="sm">
        <Fields>
          <Field required path={at('name')} label={useCommonWords().name} />
          <DecimalField required path={at('monthly')} label={prices.monthly} />
          <DecimalField path={at('setupFee')} label={prices.setupFee} />
        </Fields>
        <Optional path={at('policy')} label={words.ownWindows} initial={USUAL_WINDOWS}>
          <Fields>
            <WindowField path={at('policy', 'protectionHours')} label={policies.protection} />
            <WindowField path={at('policy', 'isolationHours')} label={policies.isolation} />
          </Fields>
          <Optional path={at('policy', 'billWhileIsolated')} label={policies.billed} />
        </Optional>
        <Optional path={at('bandwidth')} label={words.burstable} initial={BURSTABLE}>
          <Fields>
            {(['commitPerMbps', 'overagePerMbps'] as const).map((key) => (
              <DecimalField key={key} required path={at('bandwidth', key)} label={prices[key]} />
            ))}
            <Choice path={at('bandwidth', 'method')} label={words.method} names={prices.methods} />
            <Choice
              path={at('bandwidth', 'direction')}
              label={words.direction}
              names={prices.directions}
            />
          </Fields>
        </Optional>
        <Button size="xs" variant="default" mr="auto" onClick={() => set(at(), undefined)}>
          {words.remove(id)}
        </Button>
      </Stack>
    </Fieldset>
  );
}

export function ProductForms() {
  const words = useEditorWords();
  const { book, set } = useDraft();
  const [id, setId] = useState('');
  const ids = Object.keys(book.products ?? {});
  const fault =
    (ids.includes(id) && words.taken) || (!/^([a-z\d][\w.-]*)?$/i.test(id) && words.idForm);
  const add = () => {
    if (!id || fault) return;
    set(['products', id], { name: '', monthly: '' });
    setId('');
  };
  return (
    <Section title={words.products}>
      <Stack gap="sm">
        <Text size="sm">{words.productsAbout}</Text>
        {ids.map((each) => (
          <ProductForm key={each} id={each} />
        ))}
        <Group gap="xs" align="start">
          <TextInput
            label={words.productId}
            maxLength={64}
            value={id}
            error={fault}
            onChange={({ target }) => setId(target.value.trim())}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              add();
            }}
          />
          <Button variant="default" mt={25} disabled={!id || Boolean(fault)} onClick={add}>
            {words.addProduct}
          </Button>
        </Group>
      </Stack>
    </Section>
  );
}
