import { Group, NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { NavigationType, useLocation, useNavigationType } from 'react-router';
import { useAccountsWords } from './accounts.words';
import type { AccountFilter } from './use-account-list';

export function AccountFilters({
  filter,
  onChange,
}: {
  filter: AccountFilter;
  onChange: (filter: AccountFilter) => void;
}) {
  const words = useAccountsWords();
  const [typed, setTyped] = useState(filter.search);
  const searchSoon = useDebouncedCallback((search: string) => onChange({ ...filter, search }), 250);

  // Typing replaces the address. Any other way to a new address overrules what was typed.
  const location = useLocation();
  const cameByTyping = useNavigationType() === NavigationType.Replace;
  const [seen, setSeen] = useState(location);
  if (seen !== location) {
    setSeen(location);
    if (!cameByTyping) setTyped(filter.search);
  }

  return (
    <Group role="search" gap="xs" mb="sm">
      <TextInput
        type="search"
        flex="1 1 220px"
        maxLength={200}
        aria-label={words.search}
        placeholder={words.search}
        leftSection={<Search size={16} aria-hidden />}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          searchSoon(target.value.trim());
        }}
      />
      <NativeSelect
        aria-label={words.show}
        value={filter.inArrears}
        data={[
          { value: '', label: words.all },
          { value: 'true', label: words.inArrears },
          { value: 'false', label: words.notInArrears },
        ]}
        onChange={({ target }) => onChange({ search: typed.trim(), inArrears: target.value })}
      />
    </Group>
  );
}
