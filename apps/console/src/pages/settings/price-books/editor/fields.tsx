import {
  Checkbox,
  Group,
  NativeSelect,
  NumberInput,
  SimpleGrid,
  Stack,
  Text,
  TextInput,
  type TextInputProps,
} from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { usePolicyWords } from '../../policies/policies.words';
import { type Path, useDraft, valueAt } from './draft';
import { useEditorWords } from './editor.words';

interface Placed {
  path: Path;
  label: string;
}

export const Fields = ({ children, least = 220 }: { children: ReactNode; least?: number }) => (
  <SimpleGrid
    verticalSpacing="xs"
    style={{ gridTemplateColumns: `repeat(auto-fill, minmax(${least}px, 1fr))` }}
  >
    {children}
  </SimpleGrid>
);

type FieldProps = Placed & TextInputProps & { tidy?: (text: string) => string };

/** Left empty, a field that is not required is left out of the book. */
export function Field({ path, tidy = (text) => text, ...input }: FieldProps) {
  const { book, set, faultAt } = useDraft();
  return (
    <TextInput
      autoComplete="off"
      inputWrapperOrder={['label', 'input', 'error', 'description']}
      value={(valueAt(book, path) as string | number | undefined) ?? ''}
      error={faultAt(path)}
      onChange={({ target }) => set(path, tidy(target.value) || (input.required ? '' : undefined))}
      {...input}
    />
  );
}

const MAY_BE_THOUSANDS = /^[1-9]\d{0,2}\.\d{3}$/;

/** Text and not a number, so that no price ever passes through a float. */
export function DecimalField({ unit, ...field }: FieldProps & { unit?: string }) {
  const { book } = useDraft();
  const { notThousands } = useEditorWords();
  const typed = String((valueAt(book, field.path) as string | number | undefined) ?? '');
  return (
    <Field
      inputMode="decimal"
      tidy={(text) => text.trim()}
      rightSection={
        <Text size="xs" c="dimmed">
          {unit ?? book.currency}
        </Text>
      }
      rightSectionWidth={40}
      {...field}
      {...(!unit && MAY_BE_THOUSANDS.test(typed) && { description: notThousands(typed) })}
    />
  );
}

export function Choice({ path, label, names }: Placed & { names: Record<string, string> }) {
  const { book, set } = useDraft();
  return (
    <NativeSelect
      label={label}
      data={Object.entries(names).map(([value, name]) => ({ value, label: name }))}
      value={valueAt(book, path) as string}
      onChange={({ target }) => set(path, target.value)}
    />
  );
}

/** A part that the book has or has not. Ticked again, it comes back as it was left. */
export function Optional({
  path,
  label,
  initial = true,
  children,
}: Placed & { initial?: unknown; children?: ReactNode }) {
  const { book, set } = useDraft();
  const [left, setLeft] = useState(initial);
  const value = valueAt(book, path);
  return (
    <Stack gap="xs">
      <Checkbox
        label={label}
        checked={Boolean(value)}
        onChange={() => {
          if (value) setLeft(value);
          set(path, value ? undefined : left);
        }}
      />
      {Boolean(value) && children}
    </Stack>
  );
}

/** Typed in days or hours, and kept in hours. */
export function WindowField({ path, label }: Placed) {
  const words = usePolicyWords();
  const { book, set, faultAt } = useDraft();
  const hours = valueAt(book, path) as number | undefined;
  const [unit, setUnit] = useState((hours ?? 0) % 24 === 0 ? 24 : 1);
  const count = hours === undefined ? '' : hours / unit;
  const write = (typed: number | string, each: number) => {
    setUnit(each);
    set(path, typed === '' ? undefined : Number(typed) * each);
  };
  const fault = faultAt(path);
  // The service counts in hours, whatever was typed.
  const bound = Number(hours) < 48 ? words.tooShort : words.tooLong;
  return (
    <Group gap="xs" wrap="nowrap" align="start">
      <NumberInput
        required
        label={label}
        value={count}
        error={fault && bound}
        onChange={(typed) => write(typed, unit)}
        allowDecimal={false}
        allowNegative={false}
        hideControls
        flex={1}
      />
      <NativeSelect
        mt={25}
        aria-label={useEditorWords().unitOf(label)}
        data={[
          { value: '24', label: words.days },
          { value: '1', label: words.hours },
        ]}
        value={unit}
        onChange={({ target }) => write(count, Number(target.value))}
      />
    </Group>
  );
}
