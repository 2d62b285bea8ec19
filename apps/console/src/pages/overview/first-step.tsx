import { Button, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useSetup } from '../../api/queries';
import { Section } from '../../shared/section';
import { defineWords } from '../../words/words';

const useWords = defineWords({
  en: {
    title: 'Start here',
    about: 'There are no customers yet. A checklist takes you from here to live.',
    open: 'Open the checklist',
  },
  'zh-CN': {
    title: '从这里开始',
    about: '还没有客户。请按清单逐项完成上线准备。',
    open: '打开清单',
  },
});

export function FirstStep() {
  const words = useWords();
  const { data: setup } = useSetup();
  if (!setup || setup.steps.customer.hasAccount) return null;
  return (
    <Section title={words.title}>
      <Text mb="sm">{words.about}</Text>
      <Button component={Link} to="/going-live">
        {words.open}
      </Button>
    </Section>
  );
}
