import { Stack, Table, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { Time, ZoneNote } from '../../shared/time';
import { useCommonWords } from '../../words/common.words';
import { useRoleWords } from '../../words/role.words';
import { useAuditWords } from './audit.words';

type Fact = [name: string, value: ReactNode];

/** Each value with its path, under the names by which it was sent. */
function flatten(value: unknown, path: string[] = []): Fact[] {
  const parts = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  if (parts.length > 0) return parts.flatMap(([name, part]) => flatten(part, [...path, name]));
  if (path.length === 0) return [];
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return [[path.join(' › '), typeof value === 'object' ? '—' : text]];
}

function Facts({ label, facts }: { label: string; facts: Fact[] }) {
  return (
    <Table aria-label={label} variant="vertical" layout="fixed" withTableBorder>
      <Table.Tbody style={{ overflowWrap: 'anywhere' }}>
        {facts.map(([name, value], index) => (
          <Table.Tr key={index}>
            <Table.Th scope="row" w="38%">
              {name}
            </Table.Th>
            <Table.Td>{value ?? '—'}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

export function RecordDetails({ record }: { record: Schemas['AuditRecord'] }) {
  const words = useAuditWords();
  const common = useCommonWords();
  const roles: Partial<Record<string, string>> = { ...useRoleWords(), contact: words.contact };
  const { at, wallTime, actor, role, reason, method, path, resultId, request, requestCut } = record;
  const sent = flatten(request);
  return (
    <Stack gap="xs">
      <Facts
        label={words.details}
        facts={[
          [common.time, <Time at={at} />],
          [words.wallTime, <Time at={wallTime} />],
          [words.actor, actor],
          [words.role, role && roles[role]],
          [common.reason, reason],
          [words.request, method && path && `${method} ${path}`],
          [words.resultId, resultId],
        ]}
      />
      <Text size="sm" c="dimmed">
        <ZoneNote />
      </Text>
      {sent.length > 0 && (
        <>
          <Title order={3}>{words.sent}</Title>
          <Facts label={words.sent} facts={sent} />
        </>
      )}
      {requestCut && (
        <Text size="sm" c="dimmed">
          {words.cut}
        </Text>
      )}
    </Stack>
  );
}
