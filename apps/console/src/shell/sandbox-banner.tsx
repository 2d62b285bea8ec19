import { Button, Center, Group, Paper, Text } from '@mantine/core';
import { FlaskConical } from 'lucide-react';
import { api, ok } from '../api/client';
import { useClock } from '../api/queries';
import { useChange } from '../api/use-change';
import { useMay } from '../session/session';
import { ProblemAlert } from '../shared/problem-alert';
import { Time, useZone } from '../shared/time';
import { defineWords } from '../words/words';

const DAY = 86_400_000;

const useWords = defineWords({
  en: {
    sandbox: 'Sandbox',
    clock: 'The clock stands at',
    day: '+1 day',
    next: 'To the next event',
  },
  'zh-CN': { sandbox: '沙箱', clock: '当前时钟为', day: '+1 天', next: '到下一个事件' },
});

export function SandboxBanner() {
  const words = useWords();
  const zone = useZone();
  const mayMove = useMay('operate');
  const { data: clock } = useClock();
  const advance = useChange((to: number) =>
    ok(api.POST('/v1/clock/advance', { body: { to: new Date(to).toISOString() } })),
  );
  if (!clock?.sandbox) return null;
  const now = Date.parse(clock.now);
  const { nextDueAt } = clock;
  return (
    <Paper
      component="section"
      aria-label={words.sandbox}
      bg="yellow.1"
      withBorder
      px="md"
      py={6}
      className="no-print"
    >
      <Group gap="xs">
        <Center visibleFrom="sm">
          <FlaskConical size={18} aria-hidden />
        </Center>
        <Text size="sm" mr="auto" aria-live="polite">
          <b>{words.sandbox}</b> · {words.clock} <Time at={clock.now} /> ({zone})
        </Text>
        {mayMove && (
          <Group gap="xs">
            <Button
              size="xs"
              variant="default"
              loading={advance.isPending}
              onClick={() => advance.mutate(now + DAY)}
            >
              {words.day}
            </Button>
            {nextDueAt && (
              <Button
                size="xs"
                variant="default"
                loading={advance.isPending}
                onClick={() => advance.mutate(Math.max(now, Date.parse(nextDueAt)))}
              >
                {words.next}
              </Button>
            )}
          </Group>
        )}
      </Group>
      <ProblemAlert error={advance.error} />
    </Paper>
  );
}
