import { Code, Stack, Text } from '@mantine/core';
import { Check, CircleAlert, CircleCheck, CircleDashed, Minus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { Section } from '../../shared/section';
import { Tag } from '../../shared/state-badge';
import { useGoingLiveWords } from './going-live.words';

export type Steps = Schemas['Setup']['steps'];

const LOOKS = {
  done: { color: 'green', icon: CircleCheck },
  usable: { color: 'blue', icon: Check },
  optional: { color: 'gray', icon: Minus },
  to_do: { color: 'orange', icon: CircleDashed },
  failed: { color: 'red', icon: CircleAlert },
};

export function Step({
  title,
  status,
  children,
}: {
  title: string;
  status: Steps[keyof Steps]['status'];
  children: ReactNode;
}) {
  const { statuses } = useGoingLiveWords();
  return (
    <Section title={title} actions={<Tag {...LOOKS[status]}>{statuses[status]}</Tag>}>
      <Stack gap="xs" fz="sm" maw={760}>
        {children}
      </Stack>
    </Section>
  );
}

/** A paragraph, with the environment variables in it set as code. */
export function Advice({ children }: { children: string }) {
  return (
    <Text inherit>
      {children
        .split(/(GRACELINE_[A-Z_]+\*?)/)
        .map((part, index) => (index % 2 ? <Code key={index}>{part}</Code> : part))}
    </Text>
  );
}
