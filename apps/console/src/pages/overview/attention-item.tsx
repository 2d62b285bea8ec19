import { Button, Group, Text } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { useMay } from '../../session/session';
import { AccountLink, ResourceLink, TextLink } from '../../shared/links';
import { useBlockerWords } from '../../words/resource.words';
import { useNoticeWords } from '../account/notices/notices.words';
import { useAttentionWords } from './attention.words';

type Item = Schemas['AttentionItem'];

function useWording({ type, facts }: Item): [what: string, advice: string] {
  const words = useAttentionWords();
  const notices = useNoticeWords().types;
  const blockers = useBlockerWords();
  const { blockedBy, portId, portState, notice, channel, contactName = '', period } = facts;
  if (blockedBy) return [blockers[blockedBy], words.unblock[blockedBy]];
  const advice = type === 'blocked_resource' ? '' : words.advice[type];
  if (portId) return [words.cut(portId, portState === 'isolated'), advice];
  if (notice && channel)
    return [words.undelivered(notices[notice], words.channels[channel], contactName), advice];
  return [period ? words.unbilled(period) : words.types[type], advice];
}

export function AttentionItem({
  item,
  resend,
  isResending,
}: {
  item: Item;
  resend: () => void;
  isResending: boolean;
}) {
  const words = useAttentionWords();
  const [what, advice] = useWording(item);
  const mayResend = useMay('operate');
  const isAdmin = useMay('administer');
  const { type, accountId, accountName, resourceId, facts } = item;
  return (
    <Group
      component="li"
      justify="space-between"
      wrap="nowrap"
      pt="sm"
      style={{ borderTop: '1px solid var(--mantine-color-gray-3)', overflowWrap: 'anywhere' }}
    >
      <div>
        <Text size="sm" fw={600}>
          {what}
        </Text>
        <Text size="sm">
          {accountId && <AccountLink id={accountId} name={accountName} />}
          {resourceId && ' · '}
          {resourceId && <ResourceLink id={resourceId} />}
          {type === 'failing_subscription' && isAdmin && (
            <TextLink to="/settings/subscriptions">{words.subscriptions}</TextLink>
          )}
        </Text>
        <Text size="sm" c="dimmed">
          {advice}
        </Text>
        {facts.error && (
          <Text size="xs" c="dimmed">
            {words.error(facts.error)}
          </Text>
        )}
      </div>
      {type === 'failed_delivery' && mayResend && (
        <Button size="xs" variant="default" flex="none" loading={isResending} onClick={resend}>
          {words.resend}
        </Button>
      )}
    </Group>
  );
}
