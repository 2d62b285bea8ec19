import { Button, Group, Stack, Textarea } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { defineWords } from '../../words/words';

const useWords = defineWords({
  en: {
    once: 'Copy it now and keep it safe. It cannot be shown again.',
    copy: 'Copy',
    copied: 'Copied',
    done: 'Done',
  },
  'zh-CN': {
    once: '请立即复制并妥善保管，关闭后将无法再次查看。',
    copy: '复制',
    copied: '已复制',
    done: '完成',
  },
});

export function SecretOnce({
  label,
  secret,
  close,
}: {
  label: string;
  secret: string;
  close: () => void;
}) {
  const words = useWords();
  const { copy, copied } = useClipboard();
  return (
    <Stack gap="sm">
      <Textarea
        label={label}
        description={words.once}
        value={secret}
        readOnly
        autoFocus
        onFocus={(event) => event.target.select()}
        styles={{ input: { fontFamily: 'monospace', wordBreak: 'break-all' } }}
      />
      <Group justify="flex-end" gap="xs">
        {/* Over plain HTTP there is no clipboard, and the selected text must do. */}
        {isSecureContext && (
          <Button variant="default" onClick={() => copy(secret)}>
            {copied ? words.copied : words.copy}
          </Button>
        )}
        <Button onClick={close}>{words.done}</Button>
      </Group>
    </Stack>
  );
}
