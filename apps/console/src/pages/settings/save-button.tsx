import { Button, Group, Text } from '@mantine/core';
import { defineWords } from '../../words/words';

const useWords = defineWords({
  en: { save: 'Save', saved: 'Saved.' },
  'zh-CN': { save: '保存', saved: '已保存。' },
});

/** Submits a form that stays on the page, and says when it is saved. */
export function SaveButton({ save }: { save: { isPending: boolean; isSuccess: boolean } }) {
  const words = useWords();
  return (
    <Group>
      <Button type="submit" loading={save.isPending}>
        {words.save}
      </Button>
      <Text role="status">{save.isSuccess && words.saved}</Text>
    </Group>
  );
}
