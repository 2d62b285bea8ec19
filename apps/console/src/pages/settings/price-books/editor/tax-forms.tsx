import { Button, Checkbox, Fieldset, Stack, Text } from '@mantine/core';
import { Section } from '../../../../shared/section';
import { useCommonWords } from '../../../../words/common.words';
import { useDraft } from './draft';
import { useEditorWords, useTaxedItems } from './editor.words';
import { DecimalField, Field, Fields, Optional } from './fields';

function TaxForm({ index }: { index: number }) {
  const words = useEditorWords();
  const items = useTaxedItems();
  const { book, set, faultAt } = useDraft();
  const at = (...keys: string[]) => ['taxes', index, ...keys];
  return (
    <Fieldset legend={words.tax(index + 1)}>
      <Stack gap="sm">
        <Fields>
          <Field required path={at('name')} label={useCommonWords().name} />
          <DecimalField required path={at('percent')} label={words.rate} unit="%" />
          <Field path={at('from')} label={words.from} description={words.taxFromHint} />
        </Fields>
        <Optional path={at('items')} label={words.someItems} initial={[]}>
          <Checkbox.Group
            label={words.taxedItems}
            value={book.taxes?.[index]?.items}
            error={faultAt(at('items'))}
            onChange={(chosen) => set(at('items'), chosen)}
          >
            <Fields>
              {Object.entries(items).map(([item, name]) => (
                <Checkbox key={item} value={item} label={name} />
              ))}
            </Fields>
          </Checkbox.Group>
        </Optional>
        <Text size="sm" c="red">
          {faultAt(at())}
        </Text>
        <Button size="xs" variant="default" mr="auto" onClick={() => set(at(), undefined)}>
          {words.remove(words.tax(index + 1))}
        </Button>
      </Stack>
    </Fieldset>
  );
}

export function TaxForms() {
  const words = useEditorWords();
  const { book, set } = useDraft();
  const { taxes = [] } = book;
  return (
    <Section title={words.taxes}>
      <Stack gap="sm">
        <Optional path={['pricesIncludeTax']} label={words.included} />
        {taxes.map((_tax, index) => (
          <TaxForm key={index} index={index} />
        ))}
        <Button
          variant="default"
          mr="auto"
          onClick={() => set(['taxes'], [...taxes, { name: '', percent: '' }])}
        >
          {words.addTax}
        </Button>
      </Stack>
    </Section>
  );
}
