import { Button, Group, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download, Printer } from 'lucide-react';
import { api, ok, type Schemas } from '../../api/client';
import { ProblemAlert } from '../../shared/problem-alert';
import { useBillWords } from './bill.words';

const FORMATS = ['csv', 'focus'] as const;
type Format = (typeof FORMATS)[number];

/** A plain link would not carry the key. A blob, unlike text, keeps the byte order mark. */
async function download({ accountId, period }: Schemas['Bill'], format: Format): Promise<void> {
  const file = await ok(
    api.GET(`/v1/accounts/{accountId}/bills/{period}/${format}`, {
      params: { path: { accountId, period } },
      parseAs: 'blob',
    }),
  );
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = `${format === 'csv' ? 'bill' : format}-${accountId}-${period}.csv`;
  link.click();
  // Safari reads the blob only once the user has agreed to save it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function BillActions({ bill }: { bill: Schemas['Bill'] }) {
  const words = useBillWords();
  const saving = useMutation({ mutationFn: (format: Format) => download(bill, format) });
  return (
    <Stack gap="xs" className="no-print">
      <Group gap="xs">
        {FORMATS.map((format) => (
          <Button
            key={format}
            size="xs"
            variant="default"
            leftSection={<Download size={14} aria-hidden />}
            loading={saving.isPending && saving.variables === format}
            onClick={() => saving.mutate(format)}
          >
            {words[format]}
          </Button>
        ))}
        <Button
          size="xs"
          variant="default"
          leftSection={<Printer size={14} aria-hidden />}
          onClick={() => window.print()}
        >
          {words.print}
        </Button>
      </Group>
      <ProblemAlert error={saving.error} />
    </Stack>
  );
}
