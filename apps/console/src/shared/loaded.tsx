import { Button, Group, Loader, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useCommonWords } from '../words/common.words';
import { ProblemAlert } from './problem-alert';

export function Loading() {
  return (
    <Group role="status" justify="center" p="lg" gap="xs">
      <Loader size="sm" aria-hidden />
      <Text c="dimmed">{useCommonWords().loading}</Text>
    </Group>
  );
}

export function Empty({ children }: { children: ReactNode }) {
  return (
    <Text c="dimmed" ta="center" p="lg">
      {children}
    </Text>
  );
}

/** A query's loading and error states. When a refresh fails, what was read stays below the error. */
export function Loaded<T>({
  query,
  children,
}: {
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}) {
  const words = useCommonWords();
  if (query.isPending) return <Loading />;
  return (
    <>
      <ProblemAlert error={query.error}>
        <Button
          size="xs"
          variant="default"
          mt="xs"
          loading={query.isFetching}
          onClick={() => void query.refetch()}
        >
          {words.retry}
        </Button>
      </ProblemAlert>
      {query.data !== undefined && children(query.data)}
    </>
  );
}
