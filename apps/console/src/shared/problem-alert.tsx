import { Alert, List } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Refusal } from '../api/client';
import { useCommonWords } from '../words/common.words';

/** Shows nothing without an error. The service words its refusals in English. */
export function ProblemAlert({ error, children }: { error: Error | null; children?: ReactNode }) {
  const words = useCommonWords();
  if (!error) return null;
  const faults =
    error instanceof Refusal ? error.problem.errors : [{ field: null, message: words.unreachable }];
  return (
    <Alert color="red" icon={<CircleAlert aria-hidden />} title={words.failed}>
      <List size="sm" listStyleType="none" p={0}>
        {faults.slice(0, 10).map(({ field, message }, index) => (
          <List.Item key={index}>{field ? `${field}: ${message}` : message}</List.Item>
        ))}
      </List>
      {children}
    </Alert>
  );
}
