import { api, ok } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { PagedTable } from '../../shared/paged';
import { Section } from '../../shared/section';
import { StateBadge } from '../../shared/state-badge';
import { Time } from '../../shared/time';
import { useCommonWords } from '../../words/common.words';
import { wordFor } from '../../work/labelled';
import { useOverrideWords } from '../../work/override/override.words';
import { useResourcePageWords } from './resource-page.words';

export function History({ resourceId }: { resourceId: string }) {
  const words = useResourcePageWords();
  const common = useCommonWords();
  const pages = usePages(['history', resourceId], (paging) =>
    ok(
      api.GET('/v1/resources/{resourceId}/history', {
        params: { path: { resourceId }, query: { order: 'desc', ...paging } },
      }),
    ),
  );
  return (
    <Section title={words.history}>
      <PagedTable
        pages={pages}
        label={words.history}
        empty={words.noHistory}
        keyOf={(_, index) => String(index)}
        columns={[
          { title: common.time, cell: ({ at }) => <Time at={at} /> },
          { title: common.state, cell: ({ to }) => <StateBadge state={to} /> },
          { title: words.cause, cell: ({ cause }) => wordFor(words.causes, cause) },
          {
            title: useOverrideWords().by,
            cell: ({ actor }) => (actor === 'system' ? words.system : actor),
          },
        ]}
      />
    </Section>
  );
}
