import {
  Alert,
  Anchor,
  Button,
  Center,
  Group,
  Paper,
  PasswordInput,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, ok } from '../../api/client';
import { stored } from '../../api/stored';
import { signIn } from '../../session/session';
import { PageHeading } from '../../shared/page-heading';
import { ProblemAlert } from '../../shared/problem-alert';
import { LanguageSelect } from '../../words/language-select';
import { labelled } from '../../work/labelled';
import { useSignInWords } from './sign-in.words';

// Staff sign in often, so their browser remembers which form they use.
const staffChoice = stored(localStorage, 'graceline.staff');

function Form({ onSubmit, children }: { onSubmit: () => void; children: ReactNode }) {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Stack>{children}</Stack>
    </form>
  );
}

function KeyForm() {
  const words = useSignInWords();
  const [key, setKey] = useState('');
  return (
    <Form onSubmit={() => signIn(key.trim())}>
      <PasswordInput
        required
        autoFocus
        label={words.key}
        value={key}
        onChange={({ target }) => setKey(target.value)}
      />
      <Button type="submit">{words.submit}</Button>
    </Form>
  );
}

function LinkForm() {
  const words = useSignInWords();
  const [email, setEmail] = useState('');
  const ask = useMutation({
    mutationFn: () => ok(api.POST('/v1/link-requests', { body: { email } })),
  });
  return (
    <Form onSubmit={() => ask.mutate()}>
      <TextInput
        required
        autoFocus
        type="email"
        autoComplete="email"
        label={words.email}
        value={email}
        onChange={({ target }) => setEmail(target.value)}
      />
      <Button type="submit" loading={ask.isPending}>
        {words.mailMe}
      </Button>
      <ProblemAlert error={labelled(ask.error, { email: words.email })} />
      <Text role="status" size="sm">
        {ask.isSuccess && words.mailed}
      </Text>
    </Form>
  );
}

export function SignInPage({ refused }: { refused: boolean }) {
  const words = useSignInWords();
  const isStaff = staffChoice.useValue() !== null;
  return (
    <Center component="main" mih="100vh" p="md">
      <Paper withBorder p="xl" w={420}>
        <Stack>
          <PageHeading title={words.title} />
          {refused && <Alert color="red">{words.refused}</Alert>}
          {isStaff ? <KeyForm /> : <LinkForm />}
          <Group justify="space-between">
            <LanguageSelect withJapanese />
            <Anchor
              component="button"
              size="sm"
              underline="always"
              onClick={() => staffChoice.set(isStaff ? null : 'yes')}
            >
              {isStaff ? words.toCustomers : words.toStaff}
            </Anchor>
          </Group>
        </Stack>
      </Paper>
    </Center>
  );
}
