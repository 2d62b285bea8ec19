import { Text } from '@mantine/core';
import { Refusal, type Schemas } from '../../api/client';
import { useForecast } from '../../api/queries';
import { Loaded } from '../../shared/loaded';
import { PageHeading } from '../../shared/page-heading';
import { Section } from '../../shared/section';
import { ZoneNote } from '../../shared/time';
import { HowToPay } from '../bill/how-to-pay';
import { useResourcesById } from '../bill/use-resources-by-id';
import { ComingStops } from './coming-stops';
import { useCustomerWords } from './customer.words';
import { Owed } from './owed';
import { PayNow } from './pay-now';
import { PresentStops } from './present-stops';
import { Services } from './services';
import { SetEnds } from './set-ends';
import { Traffic } from './traffic';

export function Home({ account }: { account: Schemas['Account'] }) {
  const words = useCustomerWords();
  const forecast = useForecast(account.id);
  const resources = useResourcesById(account.id);
  // The reason is for the operator, who has it on their list.
  const isUnrated =
    forecast.error instanceof Refusal && forecast.error.problem.code === 'cannot_be_rated';
  return (
    <>
      <PageHeading title={account.name} note={<ZoneNote />} />
      <Owed account={account} forecast={forecast.data} resources={resources.data} />
      <PayNow account={account} />
      <HowToPay account={account} />
      <Section title={words.stops}>
        <Loaded query={resources}>
          {(byId) => (
            <>
              <PresentStops resources={byId} now={forecast.data?.at} />
              <SetEnds resources={byId} />
              {isUnrated ? (
                <Text>{words.noEstimate}</Text>
              ) : (
                <Loaded query={forecast}>
                  {(data) => <ComingStops forecast={data} resources={byId} />}
                </Loaded>
              )}
            </>
          )}
        </Loaded>
      </Section>
      {forecast.data && <Traffic forecast={forecast.data} resources={resources.data} />}
      <Services accountId={account.id} now={forecast.data?.at} />
    </>
  );
}
