import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Hourglass, Lock, type LucideIcon, Pause, ShieldCheck } from 'lucide-react';
import { api, ok, type Schemas } from '../../api/client';
import { useBlockerWords } from '../../words/resource.words';
import { Loaded } from '../loaded';
import { formatTime, useZone } from '../time';
import { BandBar } from './band-bar';
import { BandList } from './band-list';
import { bandsOf } from './bands';
import { useTimelineWords } from './timeline.words';

/** As many as the bar has room for on a phone. */
const TRANSITIONS = 8;

function Remark({ icon: Icon, children }: { icon: LucideIcon; children: string }) {
  return (
    <Group gap={6} wrap="nowrap" align="flex-start">
      <Icon size={16} aria-hidden style={{ flex: 'none', marginTop: 2 }} />
      <Text size="sm">{children}</Text>
    </Group>
  );
}

/** Where a resource has been, and where it goes if nobody pays. The page names the time zone. */
export function ResourceTimeline({
  resource,
  now,
}: {
  resource: Schemas['Resource'];
  now: string;
}) {
  const words = useTimelineWords();
  const blockers = useBlockerWords();
  const zone = useZone();
  const { id: resourceId, name, state, hold, exemption, suspension, blockedBy } = resource;
  const history = useQuery({
    queryKey: ['timeline', resourceId, state],
    queryFn: () =>
      ok(
        api.GET('/v1/resources/{resourceId}/history', {
          params: { path: { resourceId }, query: { order: 'desc', limit: TRANSITIONS } },
        }),
      ),
  });
  const end = ({ until }: { until: string | null }) => until && formatTime(until, zone);
  return (
    <Loaded query={history}>
      {({ items, nextCursor }) => {
        const bands = bandsOf(resource, [...items].reverse(), now);
        return (
          <Stack gap={6}>
            <BandBar bands={bands} now={now} />
            <BandList
              bands={bands}
              label={words.timelineOf(name ?? resourceId)}
              isCutShort={nextCursor !== null}
            />
            {suspension && (
              <Remark icon={Lock}>{words.shut(formatTime(suspension.since, zone))}</Remark>
            )}
            {hold && <Remark icon={Pause}>{words.held(end(hold))}</Remark>}
            {exemption && <Remark icon={ShieldCheck}>{words.exempt(end(exemption))}</Remark>}
            {blockedBy && <Remark icon={Hourglass}>{blockers[blockedBy]}</Remark>}
          </Stack>
        );
      }}
    </Loaded>
  );
}
