import { Alert } from '@mantine/core';
import { Check, CircleAlert, Clock } from 'lucide-react';
import type { Schemas } from '../../api/client';
import { Empty } from '../../shared/loaded';
import { Section } from '../../shared/section';
import { Tag } from '../../shared/state-badge';
import { FactList } from '../../work/fact-list';
import { useResourcePageWords } from './resource-page.words';

/** Whether the network has done what the resource's state asks for. */
export function Enforcement({ desired, confirmed, lastError }: Schemas['Resource']['enforcement']) {
  const words = useResourcePageWords();
  const progress =
    desired === confirmed ? (
      <Tag color="green" icon={Check}>
        {words.inStep}
      </Tag>
    ) : (
      <Tag color="yellow" icon={Clock}>
        {words.waiting}
      </Tag>
    );
  return (
    <Section title={words.enforcement}>
      {desired ? (
        <FactList
          facts={[
            [words.desired, words.conditions[desired]],
            [words.confirmed, confirmed ? words.conditions[confirmed] : words.notConfirmed],
            [words.progress, progress],
          ]}
        />
      ) : (
        <Empty>{words.nothingAsked}</Empty>
      )}
      {lastError && (
        <Alert
          color="red"
          role="note"
          mt="sm"
          icon={<CircleAlert aria-hidden />}
          title={words.failing}
        >
          {lastError}
        </Alert>
      )}
    </Section>
  );
}
