import { Alert, Box, Stack } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import { Refusal } from '../../api/client';
import { FaultText } from '../../refusals/service-text';
import { ProblemAlert } from '../../shared/problem-alert';
import { useImportWords } from './imports.words';
import { LongTable } from './long-table';
import { useFieldName } from './use-field-name';

export function Faults({ error }: { error: Error }) {
  const words = useImportWords();
  const nameOf = useFieldName();
  // How a browser fails to read a file that was saved again after it was chosen.
  if (error instanceof DOMException)
    return (
      <Alert color="red" icon={<CircleAlert aria-hidden />}>
        {words.changed}
      </Alert>
    );
  const isOfFile =
    error instanceof Refusal &&
    (error.problem.status === 422 || error.problem.errors.some(({ row }) => row));
  if (!isOfFile) return <ProblemAlert error={error} />;
  const { code, errors: faults } = error.problem;
  return (
    <Stack gap="xs">
      <Alert color="red" icon={<CircleAlert aria-hidden />} title={words.refused}>
        {words.faultCount(faults.length)}
      </Alert>
      <LongTable
        label={words.faults}
        items={faults}
        columns={[
          { title: words.row, cell: ({ row }) => row ?? '—' },
          {
            title: words.column,
            cell: ({ column, field }) => (
              <Box miw={60}>{column ?? (field ? nameOf(field) : '—')}</Box>
            ),
          },
          {
            title: words.fault,
            cell: ({ message }) => <FaultText code={code} message={message} />,
          },
        ]}
      />
    </Stack>
  );
}
