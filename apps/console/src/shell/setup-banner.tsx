import { Paper, Text } from '@mantine/core';
import { useSetup, useTrial } from '../api/queries';
import { TextLink } from '../shared/links';
import { defineWords } from '../words/words';

const useWords = defineWords({
  en: {
    title: 'Not live',
    notEnforcing: 'Nothing is enforced on the network.',
    notReaching: 'No mail or SMS reaches customers.',
    link: 'See what is missing',
    inTrial: 'This is a trial: nothing is sent to customers, and nothing is cut.',
    preview: 'See who would be cut after it',
  },
  'zh-CN': {
    title: '尚未就绪',
    notEnforcing: '停服和销毁不会在网络上执行。',
    notReaching: '邮件和短信均无法送达客户。',
    link: '查看缺少什么',
    inTrial: '正在试运行：不向客户发送通知，也不停服。',
    preview: '查看将被停服的客户',
  },
});

export function SetupBanner() {
  const words = useWords();
  const { data: setup } = useSetup();
  const inTrial = useTrial().data?.running;
  if (!setup || (setup.enforcing && setup.reaching && !inTrial)) return null;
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
        {inTrial && <b>{words.inTrial} </b>}
        {!inTrial && !setup.enforcing && <b>{words.notEnforcing} </b>}
        {!inTrial && !setup.reaching && <b>{words.notReaching} </b>}
        <TextLink to="/going-live">{inTrial ? words.preview : words.link}</TextLink>
      </Text>
    </Paper>
  );
}
