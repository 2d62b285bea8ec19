import { Text } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { Time, useZone, ZoneContext, ZoneNote } from '../../shared/time';
import { Warnings } from '../../shared/warnings';
import { FactList } from '../../work/fact-list';
import { useImportWords } from './imports.words';

export function BandwidthReport({ report }: { report: Schemas['BandwidthReceipt'] }) {
  const words = useImportWords();
  const zone = useZone();
  const { accepted, replaced, reading, late, addedTo = [] } = report;
  const flags = (['aboveBandwidth', 'outsideBillableDays'] as const)
    .filter((flag) => report[flag].count > 0)
    .map((flag) => words[flag](report[flag].count));
  return (
    // In the file's own zone, so that the times can be compared with its rows.
    <ZoneContext value={reading?.timeZone ?? zone}>
      <FactList
        facts={[
          [words.samples, accepted.toLocaleString('en')],
          [words.replaced, replaced.toLocaleString('en')],
          [words.gaps, reading?.gaps.toLocaleString('en')],
          [words.merged, reading?.duplicates.toLocaleString('en')],
          [words.first, reading && <Time at={reading.first} />],
          [words.last, reading && <Time at={reading.last} />],
        ]}
      />
      <Text size="xs" c="dimmed">
        <ZoneNote />
      </Text>
      <Warnings warnings={[...addedTo.map(words.addedTo), ...flags, ...late.map(words.late)]} />
    </ZoneContext>
  );
}
