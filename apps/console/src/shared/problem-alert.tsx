import { Alert, List } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Refusal } from '../api/client';
import { FaultText } from '../refusals/service-text';
import { useCommonWords } from '../words/common.words';

function Faults({ problem: { code, errors } }: Pick<Refusal, 'problem'>) {
  const { labelled, reason, name } = useCommonWords();
  // Many forms have these, and need not name them.
  const labels = new Map(Object.entries({ reason, name }));
  return (
    <List size="sm" listStyleType="none" p={0} style={{ overflowWrap: 'anywhere' }}>
      {errors.slice(0, 10).map(({ field, message }, index) => (
        <List.Item key={index}>
          {field && labelled(labels.get(field) ?? field)}
          <FaultText code={code} message={message} />
        </List.Item>
      ))}
    </List>
  );
}

/** Shows nothing without an error. */
export function ProblemAlert({ error, children }: { error: Error | null; children?: ReactNode }) {
  const words = useCommonWords();
  if (!error) return null;
  return (
    <Alert color="red" icon={<CircleAlert aria-hidden />} title={words.failed}>
      {error instanceof Refusal ? (
        <Faults problem={error.problem} />
      ) : (
        <div>{words.unreachable}</div>
      )}
      {children}
    </Alert>
  );
}
