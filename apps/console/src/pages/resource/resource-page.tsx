import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { api, ok, type Schemas } from '../../api/client';
import { useAccount } from '../../api/queries';
import { AccountLink, TextLink } from '../../shared/links';
import { Loaded } from '../../shared/loaded';
import { PageHeading } from '../../shared/page-heading';
import { Section } from '../../shared/section';
import { ZoneContext, ZoneNote } from '../../shared/time';
import { useKindOf } from '../../words/resource.words';
import { EndButtons } from '../../work/order/end-buttons';
import { useOverrideWords } from '../../work/override/override.words';
import { OverridesTable } from '../../work/overrides-table';
import { ResourceActions } from '../../work/resource-actions';
import { Attachments } from './attachments/attachments';
import { Commands } from './commands';
import { Enforcement } from './enforcement';
import { History } from './history';
import { useResourcePageWords } from './resource-page.words';
import { Specification } from './specification';
import { Standing } from './standing';
import { ContractTerms } from './terms/contract-terms';
import { Usage } from './usage/usage';

function ResourceDetails({ resource }: { resource: Schemas['Resource'] }) {
  const words = useResourcePageWords();
  const { overrides } = useOverrideWords();
  const kindOf = useKindOf();
  const { id, name, accountId } = resource;
  const query = useAccount(accountId);
  return (
    <>
      {!query.data && <PageHeading title={name ?? id} />}
      <Loaded query={query}>
        {(account) => (
          <ZoneContext value={account.timeZone}>
            <PageHeading
              title={name ?? id}
              note={
                <>
                  {kindOf(resource)} · <AccountLink id={accountId} name={account.name} /> ·{' '}
                  <ZoneNote />
                </>
              }
            >
              <ResourceActions resource={resource}>
                <EndButtons resource={resource} />
              </ResourceActions>
            </PageHeading>
            <Standing resource={resource} account={account} />
            <Specification resource={resource} />
            <ContractTerms resource={resource} currency={account.currency} />
            <Enforcement resource={resource} />
            <Attachments resource={resource} />
            <Commands resourceId={id} />
            <Usage resource={resource} />
            <Section
              title={overrides}
              actions={
                <Text size="sm">
                  <TextLink to={`/accounts/${accountId}?tab=overrides`}>
                    {words.accountOverrides}
                  </TextLink>
                </Text>
              }
            >
              <OverridesTable accountId={accountId} resourceId={id} />
            </Section>
            <History resource={resource} />
          </ZoneContext>
        )}
      </Loaded>
    </>
  );
}

export default function ResourcePage() {
  const { resourceId = '' } = useParams();
  const query = useQuery({
    queryKey: ['resource', resourceId],
    queryFn: () => ok(api.GET('/v1/resources/{resourceId}', { params: { path: { resourceId } } })),
  });
  return (
    <>
      {!query.data && <PageHeading title={resourceId} />}
      <Loaded query={query}>
        {(resource) => <ResourceDetails key={resource.id} resource={resource} />}
      </Loaded>
    </>
  );
}
