import { Group, Text } from '@mantine/core';
import { useMay } from '../../session/session';
import { TextLink } from '../../shared/links';
import { useGoingLiveWords } from './going-live.words';
import { Advice, Step, type Steps } from './step';

const BOOKS = '/settings/price-books';

function LinkToDetails({ children }: { children: string }) {
  if (!useMay('administer')) return null;
  return (
    <Group>
      <TextLink to="/settings/operator">{children}</TextLink>
    </Group>
  );
}

export function OperatorStep({ status, name }: Steps['operator']) {
  const words = useGoingLiveWords().operator;
  return (
    <Step title={words.title} status={status}>
      <Text inherit>{status === 'done' ? words.done(name) : words.toDo}</Text>
      <LinkToDetails>{words.link}</LinkToDetails>
    </Step>
  );
}

export function PricesStep({ status, books }: Steps['prices']) {
  const words = useGoingLiveWords().prices;
  const mayEdit = useMay('administer');
  return (
    <Step title={words.title} status={status}>
      {books.map(({ id, name, currency, shipped }) => (
        <Group key={id} style={{ rowGap: 4 }}>
          <span>
            <TextLink to={`${BOOKS}?book=${id}`}>{name}</TextLink> · {currency} ·{' '}
            {shipped ? words.shipped : words.own}
          </span>
          {shipped && mayEdit && (
            <TextLink to={`${BOOKS}?book=${id}&edit=copy`}>{words.copy}</TextLink>
          )}
        </Group>
      ))}
      {status !== 'done' && <Advice>{words.toDo}</Advice>}
      <Group>
        <TextLink to={BOOKS}>{words.link}</TextLink>
      </Group>
    </Step>
  );
}

function wayOf({ byTransfer, online }: Steps['payment']['currencies'][number]) {
  if (byTransfer) return online ? 'both' : 'transfer';
  return online ? 'online' : 'none';
}

export function PaymentStep({ status, currencies }: Steps['payment']) {
  const words = useGoingLiveWords().payment;
  return (
    <Step title={words.title} status={status}>
      {currencies.map((each) => (
        <Text key={each.currency} inherit>
          <b>{each.currency}</b> · {words.ways[wayOf(each)]}
        </Text>
      ))}
      {status !== 'done' && <Advice>{words.toDo}</Advice>}
      <LinkToDetails>{words.link}</LinkToDetails>
    </Step>
  );
}

export function CustomerStep({ status, hasAccount, hasAddress, hasResource }: Steps['customer']) {
  const words = useGoingLiveWords().customer;
  const mayImport = useMay('integrate');
  return (
    <Step title={words.title} status={status}>
      {status === 'done' && <Advice>{words.done}</Advice>}
      {!hasAccount && <Advice>{words.noAccount}</Advice>}
      {hasAccount && !hasAddress && <Advice>{words.noAddress}</Advice>}
      {hasAccount && !hasResource && <Advice>{words.noResource}</Advice>}
      <Group>
        <TextLink to="/accounts">{words.link}</TextLink>
        {mayImport && <TextLink to="/imports">{words.imports}</TextLink>}
      </Group>
    </Step>
  );
}
