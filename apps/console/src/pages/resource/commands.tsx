import { Text } from '@mantine/core';
import { CircleCheck, CircleSlash, RefreshCw } from 'lucide-react';
import { api, ok, type Schemas } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { useServiceText } from '../../refusals/service-text';
import { PagedTable } from '../../shared/paged';
import { Section } from '../../shared/section';
import { Tag } from '../../shared/state-badge';
import { Time } from '../../shared/time';
import { wordFor } from '../../work/labelled';
import { useCommandWords } from './commands.words';
import { useResourcePageWords } from './resource-page.words';

type Command = Schemas['LoggedCommand'];

const LOOKS = {
  confirmed: { color: 'green', icon: CircleCheck },
  retrying: { color: 'yellow', icon: RefreshCw },
  superseded: { color: 'gray', icon: CircleSlash },
};

function Result({ command: { status, lastError } }: { command: Command }) {
  const words = useCommandWords();
  const serviceText = useServiceText();
  return (
    <>
      <Tag {...LOOKS[status]}>{words.statuses[status]}</Tag>
      {lastError && (
        <Text
          size="xs"
          c={status === 'retrying' ? 'red' : 'dimmed'}
          miw={200}
          style={{ overflowWrap: 'anywhere' }}
        >
          {words.lastError(serviceText(lastError))}
        </Text>
      )}
    </>
  );
}

function Attempts({ command }: { command: Command }) {
  const { attempts, firstAttemptAt, lastAttemptAt } = command;
  return (
    <>
      {attempts}
      <Text size="xs" c="dimmed">
        <Time at={firstAttemptAt} />
        {attempts > 1 && (
          <>
            {' – '}
            <Time at={lastAttemptAt} />
          </>
        )}
      </Text>
    </>
  );
}

/** What was sent to the resource's devices and to the provisioner. */
export function Commands({ resourceId }: { resourceId: string }) {
  const words = useCommandWords();
  const { causes } = useResourcePageWords();
  const pages = usePages(
    ['resource', resourceId, 'commands'],
    (paging) =>
      ok(
        api.GET('/v1/resources/{resourceId}/commands', {
          params: { path: { resourceId }, query: { order: 'desc', ...paging } },
        }),
      ),
    10,
  );
  return (
    <Section title={words.title}>
      <PagedTable
        pages={pages}
        label={words.title}
        empty={words.none}
        keyOf={({ id }) => id}
        columns={[
          {
            title: words.command,
            cell: ({ type, cause }) => (
              <>
                {words.types[type]}
                <Text size="xs" c="dimmed" miw={80}>
                  {wordFor(causes, cause)}
                </Text>
              </>
            ),
          },
          { title: words.result, cell: (command) => <Result command={command} /> },
          { title: words.attempts, cell: (command) => <Attempts command={command} /> },
          { title: words.decided, cell: ({ at }) => <Time at={at} /> },
        ]}
      />
    </Section>
  );
}
