import { Button, Group, Stack, Text } from '@mantine/core';
import { Check, CircleX, Clock, type LucideIcon, Minus, Undo2 } from 'lucide-react';
import { api, ok, type Schemas } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import { useMay } from '../../../session/session';
import { ProblemAlert } from '../../../shared/problem-alert';
import { Tag } from '../../../shared/state-badge';
import { Time } from '../../../shared/time';
import { useNoticeWords } from './notices.words';

type Delivery = Schemas['Delivery'];

const LOOKS: Record<Delivery['status'], [color: string, icon: LucideIcon]> = {
  pending: ['blue', Clock],
  sent: ['green', Check],
  failed: ['red', CircleX],
  skipped: ['gray', Minus],
  superseded: ['gray', Undo2],
};

/** By the service's words, in `lastError`. */
function whySkipped(lastError: string | null) {
  if (lastError === 'The channel is not configured') return 'notConfigured';
  return lastError === 'Nothing is sent during the trial' ? 'inTrial' : 'noAddress';
}

function useExplanation({ status, lastError, attempts }: Delivery): string | null {
  const words = useNoticeWords();
  if (status === 'sent') return null;
  if (status === 'superseded') return words.overtaken;
  if (status === 'skipped') return words[whySkipped(lastError)];
  return lastError && `${lastError} · ${words.attempts(attempts)}`;
}

/** `reachable`: the contact has an address for this channel now, without which a resend is futile. */
export function DeliveryResult({
  delivery,
  reachable,
}: {
  delivery: Delivery;
  reachable: boolean;
}) {
  const words = useNoticeWords();
  const { id: deliveryId, status, address, sentAt, lastError } = delivery;
  const explanation = useExplanation(delivery);
  const resend = useChange((_, retryable) =>
    ok(
      api.POST('/v1/deliveries/{deliveryId}/resend', {
        params: { path: { deliveryId }, ...retryable },
      }),
    ),
  );
  const isUnsent =
    status === 'failed' || (status === 'skipped' && whySkipped(lastError) === 'noAddress');
  const [color, icon] = LOOKS[status];
  return (
    <Stack gap={2} align="flex-start" fz="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
      <Group gap="2px 8px">
        <Tag color={color} icon={icon}>
          {words.statuses[status]}
        </Tag>
        {sentAt && <Time at={sentAt} />}
      </Group>
      {address && <Text inherit>{address}</Text>}
      {explanation && <Text inherit>{explanation}</Text>}
      {useMay('operate') && isUnsent && reachable && (
        <Button
          size="compact-xs"
          variant="default"
          loading={resend.isPending}
          onClick={() => resend.mutate()}
        >
          {words.resend}
        </Button>
      )}
      <ProblemAlert error={resend.error} />
    </Stack>
  );
}
