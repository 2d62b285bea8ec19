import {
  Button,
  Fieldset,
  FileButton,
  Group,
  NativeSelect,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { Upload as UploadIcon } from 'lucide-react';
import { useRef } from 'react';
import { LatestStatements } from '../receipts/latest-statements';
import { useImportWords } from './imports.words';
import { ReadOptions } from './read-options';
import type { FileType, Upload } from './send-file';

const MOST_BYTES = 128 * 1024 * 1024;

export type Choice = Omit<Upload, 'id' | 'bytes'> & { file: File | null };

interface FileFormProps {
  choice: Choice;
  isBusy: boolean;
  onChange: (choice: Choice) => void;
  onCheck: (file: File) => void;
}

export function FileForm({ choice, isBusy, onChange, onCheck }: FileFormProps) {
  const words = useImportWords();
  const forgetFile = useRef<() => void>(null);
  const { type, file, resourceId, options } = choice;
  const isTooLarge = file !== null && file.size > MOST_BYTES;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (file) onCheck(file);
      }}
    >
      <Fieldset variant="unstyled" disabled={isBusy}>
        <Stack gap="sm">
          <NativeSelect
            label={words.holds}
            description={words.needs[type]}
            inputWrapperOrder={['label', 'input', 'description']}
            styles={{ wrapper: { maxWidth: 360 } }}
            data={Object.entries(words.types).map(([value, label]) => ({ value, label }))}
            value={type}
            onChange={(event) =>
              onChange({ ...choice, type: event.target.value as FileType, options: {} })
            }
          />
          {type === 'bank-statement' && (
            <Text size="sm">
              <LatestStatements />
            </Text>
          )}
          {type === 'bandwidth' && (
            <>
              <TextInput
                label={words.channel}
                required
                maw={360}
                value={resourceId}
                onChange={(event) => onChange({ ...choice, resourceId: event.target.value.trim() })}
              />
              <TextInput
                label={words.source}
                description={words.sourceHint}
                inputWrapperOrder={['label', 'input', 'description']}
                styles={{ wrapper: { maxWidth: 360 } }}
                maxLength={200}
                value={options.source ?? ''}
                onChange={({ target }) =>
                  onChange({
                    ...choice,
                    options: { ...options, source: target.value || undefined },
                  })
                }
              />
            </>
          )}
          <Group gap="sm">
            <FileButton
              resetRef={forgetFile}
              onChange={(chosen) => {
                if (chosen) onChange({ ...choice, file: chosen });
                // Or else choosing the same file, once it is mended, would go unnoticed.
                forgetFile.current?.();
              }}
            >
              {(button) => (
                <Button
                  {...button}
                  variant="default"
                  leftSection={<UploadIcon size={16} aria-hidden />}
                >
                  {words.choose}
                </Button>
              )}
            </FileButton>
            <Text size="sm" c={file ? undefined : 'dimmed'} miw={0} aria-live="polite">
              {file?.name ?? words.noFile}
            </Text>
          </Group>
          {isTooLarge && (
            <Text size="sm" c="red" role="alert">
              {words.tooLarge}
            </Text>
          )}
          <ReadOptions
            type={type}
            options={options}
            onChange={(changed) => onChange({ ...choice, options: changed })}
          />
          <Group>
            <Button type="submit" disabled={!file || isTooLarge}>
              {words.check}
            </Button>
          </Group>
        </Stack>
      </Fieldset>
    </form>
  );
}
