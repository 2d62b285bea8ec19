import { Alert, Code, FileInput, Text } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { api, ok, Refusal } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import { FaultText } from '../../../refusals/service-text';
import { DataTable } from '../../../shared/data-table';
import { DialogForm } from '../../../shared/dialog';
import { linkTo, type PriceBook } from './price-book';
import { useBookWords } from './price-books.words';

export function AddBookForm({ close }: { close: () => void }) {
  const words = useBookWords();
  const navigate = useNavigate();
  const [file, setFile] = useState<File | null>(null);
  const change = useChange(async (chosen: File) => {
    // The service checks its shape, and adding the same book twice changes nothing.
    const body = JSON.parse(await chosen.text()) as PriceBook;
    return ok(api.POST('/v1/price-books', { body }));
  });
  const { error, isPending } = change;
  const notJson = error instanceof SyntaxError && words.notJson(error.message);
  const faults = error instanceof Refusal && error.problem.errors;
  return (
    <DialogForm
      change={{ isPending, error: notJson || faults ? null : error }}
      submit={words.submit}
      disabled={!file}
      onSubmit={() => {
        if (!file) return;
        change.mutate(file, {
          onSuccess: (book) => void navigate(linkTo(book)),
          // Emptied, or choosing the corrected file under the same name would go unnoticed.
          onError: () => setFile(null),
        });
      }}
      onCancel={close}
    >
      <Text size="sm">{words.addAbout}</Text>
      <FileInput
        label={words.file}
        placeholder={words.choose}
        accept=".json,application/json"
        value={file}
        error={notJson}
        onChange={(chosen) => {
          setFile(chosen);
          change.reset();
        }}
        data-autofocus
      />
      {faults && (
        <>
          <Alert color="red" icon={<CircleAlert aria-hidden />} title={words.refused} />
          <DataTable
            items={faults}
            label={words.faults}
            empty={error.message}
            keyOf={(_fault, index) => String(index)}
            columns={[
              {
                title: words.where,
                cell: ({ field }) =>
                  field ? (
                    <Code style={{ overflowWrap: 'anywhere' }}>{field}</Code>
                  ) : (
                    words.wholeFile
                  ),
              },
              {
                title: words.fault,
                cell: ({ message }) => <FaultText code={error.problem.code} message={message} />,
              },
            ]}
          />
        </>
      )}
    </DialogForm>
  );
}
