import { Paper } from '@mantine/core';
import { useSearchParams } from 'react-router';
import { api, ok } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { useMay } from '../../session/session';
import { DialogButton } from '../../shared/dialog';
import { AccountLink, ResourceLink } from '../../shared/links';
import { Empty } from '../../shared/loaded';
import { PageHeading } from '../../shared/page-heading';
import { PagedTable } from '../../shared/paged';
import { Time, ZoneNote } from '../../shared/time';
import { useCommonWords } from '../../words/common.words';
import { useActionName } from './actions.words';
import { AuditFilters, type Filters, filtersIn } from './audit-filters';
import { useAuditWords } from './audit.words';
import { RecordDetails } from './record-details';

function Records({ filters }: { filters: Filters }) {
  const words = useAuditWords();
  const common = useCommonWords();
  const nameOf = useActionName();
  const pages = usePages(['audit', filters], (paging) =>
    ok(api.GET('/v1/audit', { params: { query: { ...filters, ...paging, order: 'desc' } } })),
  );
  return (
    <PagedTable
      pages={pages}
      label={words.title}
      empty={Object.keys(filters).length > 0 ? words.noMatch : words.none}
      keyOf={({ id }) => id}
      columns={[
        { title: common.time, cell: ({ at }) => <Time at={at} /> },
        { title: words.actor, cell: ({ actor }) => actor },
        { title: words.action, cell: nameOf },
        { title: common.account, cell: ({ accountId: id }) => id && <AccountLink id={id} /> },
        {
          title: common.resource,
          cell: ({ resourceId: id }) =>
            id && (
              <span style={{ whiteSpace: 'nowrap' }}>
                <ResourceLink id={id} />
              </span>
            ),
        },
        { title: common.reason, cell: ({ reason }) => reason },
        {
          title: words.request,
          right: true,
          cell: (record) => (
            <DialogButton label={words.details} title={nameOf(record)}>
              {() => <RecordDetails record={record} />}
            </DialogButton>
          ),
        },
      ]}
    />
  );
}

export default function AuditPage() {
  const words = useAuditWords();
  const [search, setSearch] = useSearchParams();
  const filters = filtersIn(search);
  return (
    <>
      <PageHeading title={words.title} note={<ZoneNote />} />
      <Paper withBorder p="md">
        {useMay('operate') ? (
          <>
            <AuditFilters filters={filters} apply={setSearch} />
            <Records filters={filters} />
          </>
        ) : (
          <Empty>{words.notAllowed}</Empty>
        )}
      </Paper>
    </>
  );
}
