import { Alert, Stack } from '@mantine/core';
import { Hourglass } from 'lucide-react';
import type { Schemas } from '../../api/client';
import { useClock } from '../../api/queries';
import { Loaded } from '../../shared/loaded';
import { Money } from '../../shared/money';
import { Section } from '../../shared/section';
import { ResourceBadge } from '../../shared/state-badge';
import { Time } from '../../shared/time';
import { ResourceTimeline } from '../../shared/timeline/resource-timeline';
import { useCommonWords } from '../../words/common.words';
import { useEndBlockerWords } from '../../words/resource.words';
import { FactList } from '../../work/fact-list';
import { useOverrideWords } from '../../work/override/override.words';
import { BlockerLink } from '../receipts/blocker-link';
import { useResourcePageWords } from './resource-page.words';

export function Standing({
  resource,
  account,
}: {
  resource: Schemas['Resource'];
  account: Schemas['Account'];
}) {
  const words = useResourcePageWords();
  const deadlines = useOverrideWords();
  const endBlockers = useEndBlockerWords();
  const { isolateAt, destroyAt, blockedBy, endsAt, endBlockedBy } = resource;
  return (
    <Section title={words.standing}>
      <Stack>
        <FactList
          facts={[
            [useCommonWords().state, <ResourceBadge resource={resource} />],
            [deadlines.isolateAt, isolateAt && <Time at={isolateAt} />],
            [deadlines.destroyAt, destroyAt && <Time at={destroyAt} />],
            [words.endsAt, endsAt && <Time at={endsAt} />],
            [
              words.toClear,
              account.arrearsSince && (
                <Money amount={account.amountToClear} currency={account.currency} />
              ),
            ],
          ]}
        />
        <Loaded query={useClock()}>
          {({ now }) => <ResourceTimeline resource={resource} now={now} />}
        </Loaded>
        {/* The timeline names the cause; this says what ends it. */}
        {blockedBy && (
          <Alert color="yellow" role="note" icon={<Hourglass aria-hidden />} title={words.blocked}>
            {words.remedies[blockedBy]} <BlockerLink blocker={blockedBy} />
          </Alert>
        )}
        {endBlockedBy && (
          <Alert color="yellow" role="note" icon={<Hourglass aria-hidden />} title={words.endWaits}>
            {endBlockers[endBlockedBy]}
          </Alert>
        )}
      </Stack>
    </Section>
  );
}
