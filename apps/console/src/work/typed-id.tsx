import { TextInput } from '@mantine/core';
import { defineWords } from '../words/words';

const useWords = defineWords({
  en: { label: (id: string) => `To confirm, type ${id}` },
  'zh-CN': { label: (id) => `请输入 ${id} 以确认` },
});

/** Stands before what cannot be undone. */
export function TypedId({
  id,
  value,
  onChange,
}: {
  id: string;
  value: string;
  onChange: (typed: string) => void;
}) {
  return (
    <TextInput
      label={useWords().label(id)}
      required
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      value={value}
      onChange={(event) => onChange(event.target.value.trim())}
    />
  );
}
