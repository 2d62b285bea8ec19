import { Grid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, ok } from '../../api/client';
import { Loaded } from '../../shared/loaded';
import { PageHeading } from '../../shared/page-heading';
import { Section } from '../../shared/section';
import { ZoneNote } from '../../shared/time';
import { AttentionSection } from './attention-section';
import { BrakeAlert, BrakeSection } from './brake-section';
import { OverdueSums, StateCounts } from './figures';
import { FirstStep } from './first-step';
import { useOverviewWords } from './overview.words';
import { UpcomingSection } from './upcoming-section';

export default function OverviewPage() {
  const words = useOverviewWords();
  const overview = useQuery({ queryKey: ['overview'], queryFn: () => ok(api.GET('/v1/overview')) });
  return (
    <>
      <PageHeading title={words.title} note={<ZoneNote />} />
      <BrakeAlert />
      <FirstStep />
      <Grid styles={{ col: { display: 'grid', minWidth: 0 } }}>
        <Grid.Col span={{ base: 12, md: 5 }}>
          <Section title={words.overdue}>
            <Loaded query={overview}>{({ overdue }) => <OverdueSums sums={overdue} />}</Loaded>
          </Section>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 7 }}>
          <Section title={words.byState}>
            <Loaded query={overview}>
              {({ resources }) => <StateCounts counts={resources} />}
            </Loaded>
          </Section>
        </Grid.Col>
        <Grid.Col span={12}>
          <UpcomingSection />
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 8 }}>
          <AttentionSection />
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 4 }} style={{ alignItems: 'start' }}>
          <BrakeSection />
        </Grid.Col>
      </Grid>
    </>
  );
}
