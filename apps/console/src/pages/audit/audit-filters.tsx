import { Button, Group, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { formatTime, instantIn, useZone } from '../../shared/time';
import { useActionWords } from './actions.words';
import { useAuditWords } from './audit.words';

const NAMES = ['actor', 'action', 'accountId', 'resourceId', 'from', 'to'] as const;
type Name = (typeof NAMES)[number];
export type Filters = Partial<Record<Name, string>>;

const isTime = (name: Name): boolean => name === 'from' || name === 'to';

/** The filters for which `read` gives a value. */
function collect(read: (name: Name) => string | null | undefined): Filters {
  const filters: Filters = {};
  for (const name of NAMES) {
    const value = read(name);
    if (value) filters[name] = value;
  }
  return filters;
}

export const filtersIn = (search: URLSearchParams): Filters => collect((name) => search.get(name));

/** The URL holds instants, so that a link means the same in every zone. */
export function AuditFilters({
  filters,
  apply,
}: {
  filters: Filters;
  apply: (filters: Filters) => void;
}) {
  const words = useAuditWords();
  const { actions } = useActionWords();
  const zone = useZone();
  const applied = JSON.stringify(filters);
  // What was typed lapses when the URL changes.
  const [edits, setEdits] = useState({ applied, values: collect(() => null) });
  if (edits.applied !== applied) setEdits({ applied, values: {} });

  const shown = (name: Name): string => {
    const value = filters[name] ?? '';
    const initial = value && isTime(name) ? formatTime(value, zone, "yyyy-MM-dd'T'HH:mm") : value;
    return edits.values[name] ?? initial;
  };
  const field = (name: Name) => ({
    label: words[name],
    value: shown(name),
    onChange: ({ target }: { target: { value: string } }) =>
      setEdits({ applied, values: { ...edits.values, [name]: target.value } }),
  });
  const choices = Object.entries(actions).map(([value, label]) => ({ value, label }));
  return (
    <form
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        apply(
          collect((name) => (isTime(name) ? instantIn(shown(name), zone) : shown(name).trim())),
        );
      }}
    >
      <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }} spacing="xs" mb="md">
        <TextInput {...field('actor')} />
        <NativeSelect {...field('action')} data={[{ value: '', label: words.any }, ...choices]} />
        <TextInput {...field('accountId')} />
        <TextInput {...field('resourceId')} />
        <TextInput {...field('from')} type="datetime-local" />
        <TextInput {...field('to')} type="datetime-local" />
        <Group gap="xs" align="flex-end">
          <Button type="submit">{words.apply}</Button>
          <Button
            variant="default"
            onClick={() => {
              setEdits({ applied, values: {} });
              apply({});
            }}
          >
            {words.clear}
          </Button>
        </Group>
      </SimpleGrid>
    </form>
  );
}
