import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { type Draft, type FieldName, NUMBERS } from './draft';
import type { Field } from './fields';
import { useSpecText } from './spec-text';
import { useSpecWords } from './spec.words';

interface SpecInputsProps {
  fields: Field[];
  draft: Draft;
  onChange: (draft: Draft) => void;
}

function SpecInput({ field, draft, onChange }: Omit<SpecInputsProps, 'fields'> & { field: Field }) {
  const words = useSpecWords();
  const text = useSpecText();
  const { name, required, choices } = field;
  const hints: Partial<Record<FieldName, string>> = words.hints;
  const value = draft[name] ?? '';
  const input = {
    label: words.fields[name],
    description: hints[name],
    inputWrapperOrder: ['label' as const, 'input' as const, 'description' as const],
    required,
    value,
    onChange: ({ target }: { target: { value: string } }) =>
      onChange({ ...draft, [name]: target.value || undefined }),
  };
  if (!choices) {
    const type = NUMBERS.includes(name) ? 'number' : 'text';
    return <TextInput {...input} type={type} placeholder={name === 'size' ? '10GE' : undefined} />;
  }
  // A value that the book does not offer stays in sight, and the quote says what is wrong with it.
  const offered = value && !choices.includes(value) ? [value, ...choices] : choices;
  return (
    <NativeSelect
      {...input}
      data={[
        { value: '', label: required ? words.choose : words.unset },
        ...offered.map((each) => ({
          value: each,
          label: field.nameOf?.(each) ?? text.value(name, each),
        })),
      ]}
    />
  );
}

export function SpecInputs({ fields, ...form }: SpecInputsProps) {
  const words = useSpecWords();
  const details = fields.filter(({ detail }) => detail);
  const grid = (shown: Field[]) => (
    <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
      {shown.map((field) => (
        <SpecInput key={field.name} field={field} {...form} />
      ))}
    </SimpleGrid>
  );
  return (
    <>
      {grid(fields.filter(({ detail }) => !detail))}
      {details.length > 0 && (
        // A browser cannot point at a missing value that is folded away.
        <details onInvalid={(event) => (event.currentTarget.open = true)}>
          <Text component="summary" size="sm" fw={500} py={4} style={{ cursor: 'pointer' }}>
            {words.details}
          </Text>
          {grid(details)}
        </details>
      )}
    </>
  );
}
