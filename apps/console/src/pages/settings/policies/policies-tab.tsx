import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import { useAccount } from '../../../api/queries';
import { AccountLink } from '../../../shared/links';
import { Loaded } from '../../../shared/loaded';
import { Section } from '../../../shared/section';
import { usePolicyWords } from './policies.words';
import { PolicyTable } from './policy-table';

function AccountChoice({ chosen, choose }: { chosen: string; choose: (id: string) => void }) {
  const words = usePolicyWords();
  const [typed, setTyped] = useState(chosen);
  const [followed, setFollowed] = useState(chosen);
  // Going back in the history changes the account from outside.
  if (followed !== chosen) {
    setFollowed(chosen);
    setTyped(chosen);
  }
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        choose(typed.trim());
      }}
    >
      <Group gap="xs" align="flex-end">
        <TextInput
          label={words.accountId}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit" variant="default">
          {words.show}
        </Button>
      </Group>
    </form>
  );
}

function AccountPolicies({ accountId }: { accountId: string }) {
  return (
    <Loaded query={useAccount(accountId)}>
      {({ id, name }) => (
        <>
          <Text fw={600}>
            <AccountLink id={id} name={name} />
          </Text>
          <PolicyTable label={name} accountId={id} />
        </>
      )}
    </Loaded>
  );
}

export function PoliciesTab() {
  const words = usePolicyWords();
  const [search, setSearch] = useSearchParams();
  const accountId = search.get('account') ?? '';
  return (
    <Stack>
      <Section title={words.byKind}>
        <Text size="sm" c="dimmed" mb="xs">
          {words.about}
        </Text>
        <PolicyTable label={words.byKind} />
      </Section>
      <Section title={words.own}>
        <Stack gap="xs">
          <Text size="sm" c="dimmed">
            {words.ownAbout}
          </Text>
          <AccountChoice
            chosen={accountId}
            choose={(account) => setSearch(account ? { account } : {})}
          />
          {accountId && <AccountPolicies accountId={accountId} />}
        </Stack>
      </Section>
    </Stack>
  );
}
