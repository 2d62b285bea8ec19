import { Alert } from '@mantine/core';
import { Check, CircleAlert, Clock } from 'lucide-react';
import type { Schemas } from '../../api/client';
import { ServiceText } from '../../refusals/service-text';
import { Empty } from '../../shared/loaded';
import { Section } from '../../shared/section';
import { Tag } from '../../shared/state-badge';
import { type Fact, FactList } from '../../work/fact-list';
import { useResourcePageWords } from './resource-page.words';

/** Whether the network has done what the resource's state asks for. */
export function Enforcement({ resource }: { resource: Schemas['Resource'] }) {
  const { desired, confirmed, lastError } = resource.enforcement;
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
  const reports: Fact[] = resource.enforcementAssumed
    ? [[words.progress, words.assumed]]
    : [
        [words.confirmed, confirmed ? words.conditions[confirmed] : words.notConfirmed],
        [words.progress, progress],
      ];
  return (
    <Section title={words.enforcement}>
      {desired ? (
        <FactList facts={[[words.desired, words.conditions[desired]], ...reports]} />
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
          <ServiceText>{lastError}</ServiceText>
        </Alert>
      )}
    </Section>
  );
}
