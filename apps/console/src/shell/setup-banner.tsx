import { Paper, Text } from '@mantine/core';
import { useSetup } from '../api/queries';
import { TextLink } from '../shared/links';
import { defineWords } from '../words/words';

const useWords = defineWords({
  en: {
    title: 'Not live',
    notEnforcing: 'Nothing is enforced on the network.',
    notReaching: 'No mail or SMS reaches customers.',
    link: 'See what is missing',
  },
  'zh-CN': {
    title: '尚未就绪',
    notEnforcing: '停服和销毁不会在网络上执行。',
    notReaching: '邮件和短信均无法送达客户。',
    link: '查看缺少什么',
  },
});

export function SetupBanner() {
  const words = useWords();
  const { data: setup } = useSetup();
  if (!setup || (setup.enforcing && setup.reaching)) return null;
  return (
    <Paper
      component="section"
      aria-label={words.title}
      bg="orange.1"
      withBorder
      px="md"
      py={6}
      className="no-print"
    >
      <Text size="sm">
        {!setup.enforcing && <b>{words.notEnforcing} </b>}
        {!setup.reaching && <b>{words.notReaching} </b>}
        <TextLink to="/going-live">{words.link}</TextLink>
      </Text>
    </Paper>
  );
}
