import { Box, Button, Group, Text } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { useServiceText } from '../../refusals/service-text';
import { useMay } from '../../session/session';
import { DialogButton } from '../../shared/dialog';
import { AccountLink, ResourceLink, TextLink } from '../../shared/links';
import { formatTime, useZone } from '../../shared/time';
import { useBlockerWords, useEndBlockerWords } from '../../words/resource.words';
import { OverrideButton } from '../../work/override-button';
import { useNoticeWords } from '../account/notices/notices.words';
import { mbps } from '../bill/figures';
import { BlockerLink } from '../receipts/blocker-link';
import { useAttachmentWords } from '../resource/attachments/attachments.words';
import { DeviceLink } from '../settings/devices/device-link';
import { AcceptForm } from './accept-form';
import { useAttentionWords } from './attention.words';

type Item = Schemas['AttentionItem'];

function useWording({ type, facts }: Item): [what: string, advice: string] {
  const words = useAttentionWords();
  const notices = useNoticeWords().types;
  const blockers = useBlockerWords();
  const endBlockers = useEndBlockerWords();
  const { drifts } = useAttachmentWords();
  const zone = useZone();
  const { blockedBy, portId, portState, notice, channel, contactName = '', period } = facts;
  const { portSuspended, since, measuredMbps, bandwidthMbps = 0, billPeriod = '' } = facts;
  if (blockedBy) return [blockers[blockedBy], words.unblock[blockedBy]];
  if (type === 'blocked_end') {
    const { endBlockedBy = 'brake' } = facts;
    return [words.since[type](formatTime(since ?? '', zone)), endBlockers[endBlockedBy]];
  }
  if (type === 'drifted_interface') {
    const { drift = 'missing', interface: name = '' } = facts;
    return [words.drifted(name, drifts[drift]), words.driftAdvice[drift]];
  }
  const advice =
    type === 'blocked_resource' || type === 'paid_while_destroying' ? '' : words.advice[type];
  if (since && (type === 'silent_meter' || type === 'standing_debt'))
    return [words.since[type](formatTime(since, zone)), advice];
  if (facts.count) return [words.receipts(facts.count), advice];
  if (period && measuredMbps)
    return [
      words[facts.assumed ? 'serviceDoubt' : 'doubt'](
        period,
        mbps(measuredMbps),
        mbps(bandwidthMbps),
      ),
      words.doubtAdvice(billPeriod),
    ];
  if (portId && portSuspended) return [words.shut(portId), words.shutAdvice];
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
  const serviceText = useServiceText();
  const mayOperate = useMay('operate');
  const isAdmin = useMay('administer');
  const { type, accountId, accountName, resourceId, facts } = item;
  const { period, measuredMbps } = facts;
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
          {resourceId && facts.deviceId && ' · '}
          {facts.deviceId && <DeviceLink id={facts.deviceId} />}
          {type === 'failing_subscription' && isAdmin && (
            <TextLink to="/settings/subscriptions">{words.subscriptions}</TextLink>
          )}
        </Text>
        <Text size="sm" c="dimmed">
          {advice}{' '}
          <BlockerLink
            blocker={type === 'unmatched_receipts' ? 'unmatched_receipt' : facts.blockedBy}
          />
        </Text>
        {facts.error && !measuredMbps && (
          <Text size="xs" c="dimmed">
            {words.error(serviceText(facts.error))}
          </Text>
        )}
      </div>
      {type === 'failed_delivery' && mayOperate && (
        <Button size="xs" variant="default" flex="none" loading={isResending} onClick={resend}>
          {words.resend}
        </Button>
      )}
      {resourceId && period && measuredMbps && mayOperate && (
        <DialogButton label={words.accept} title={words.acceptTitle(resourceId)} flex="none">
          {(close) => (
            <AcceptForm resourceId={resourceId} period={period} doubt={what} close={close} />
          )}
        </DialogButton>
      )}
      {type === 'paid_while_destroying' && accountId && isAdmin && (
        <Box flex="none">
          <OverrideButton
            accountId={accountId}
            resource={{ id: item.id, state: 'destroying', blockedBy: type }}
          />
        </Box>
      )}
    </Group>
  );
}
