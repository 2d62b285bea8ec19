import { Button, Checkbox, Group, NativeSelect } from '@mantine/core';
import { useSearchParams } from 'react-router';
import { useCommonWords } from '../../words/common.words';
import { useResourceWords } from '../../words/resource.words';
import { useResourcesWords } from './resources.words';

const keyIn = <Key extends string>(names: Record<Key, string>, text: string | null) =>
  (Object.keys(names) as Key[]).find((key) => key === text);

const choices = (any: string, names: Record<string, string>) => [
  { value: '', label: any },
  ...Object.entries(names).map(([value, label]) => ({ value, label })),
];

/** They live in the address, so that a list can be passed on. What makes no sense there is ignored. */
export function useFilters() {
  const [search] = useSearchParams();
  const { states, kinds } = useResourceWords();
  const filters = {
    state: keyIn(states, search.get('state')),
    kind: keyIn(kinds, search.get('kind')),
    blocked: search.get('blocked') === 'true' ? ('true' as const) : undefined,
    parentId: search.get('parentId') ?? undefined,
  };
  return { filters, isFiltered: Object.values(filters).some(Boolean) };
}

export function ResourceFilters() {
  const words = useResourcesWords();
  const common = useCommonWords();
  const { states, kinds } = useResourceWords();
  const { filters, isFiltered } = useFilters();
  const [search, setSearch] = useSearchParams();
  function set(name: keyof typeof filters, value: string) {
    const next = new URLSearchParams(search);
    if (value) next.set(name, value);
    else next.delete(name);
    setSearch(next);
  }
  return (
    <Group mb="sm" gap="sm" className="no-print">
      <NativeSelect
        aria-label={common.state}
        data={choices(words.anyState, states)}
        value={filters.state ?? ''}
        onChange={(event) => set('state', event.target.value)}
      />
      <NativeSelect
        aria-label={common.kind}
        data={choices(words.anyKind, kinds)}
        value={filters.kind ?? ''}
        onChange={(event) => set('kind', event.target.value)}
      />
      <Checkbox
        label={words.onlyBlocked}
        checked={filters.blocked !== undefined}
        onChange={(event) => set('blocked', event.target.checked ? 'true' : '')}
      />
      {filters.parentId && (
        <Checkbox
          label={words.onPort(filters.parentId)}
          checked
          onChange={() => set('parentId', '')}
        />
      )}
      {isFiltered && (
        <Button size="xs" variant="default" onClick={() => setSearch({})}>
          {words.clear}
        </Button>
      )}
    </Group>
  );
}
