import { Text } from '@mantine/core';
import type { Schemas } from '../../../api/client';
import { useContract } from '../../../api/queries';
import { useMay } from '../../../session/session';
import { DataTable } from '../../../shared/data-table';
import { DialogButton, DialogForm } from '../../../shared/dialog';
import { Loaded } from '../../../shared/loaded';
import { Money } from '../../../shared/money';
import { Section } from '../../../shared/section';
import { ownPrices, type Terms, termsOn, usePosting } from './contract';
import { TermsForm } from './terms-form';
import { useTermsWords } from './terms.words';

function TakeBack(props: { resourceId: string; from: string; close: () => void }) {
  const { resourceId, from, close } = props;
  const words = useTermsWords();
  const change = usePosting(resourceId);
  return (
    <DialogForm
      change={change}
      submit={words.takeBack}
      onSubmit={() => change.mutate({ from }, { onSuccess: close })}
      onCancel={close}
    >
      <Text size="sm">{words.takeBackEffect(from)}</Text>
    </DialogForm>
  );
}

function Prices({ terms, currency }: { terms: Terms; currency: string }) {
  const words = useTermsWords();
  const prices = ownPrices(terms);
  if (prices.length === 0) return words.book;
  return prices.map(([item, price]) => (
    <div key={item}>
      {words.items[item]} · <Money amount={price} currency={currency} />
    </div>
  ));
}

interface Props {
  resource: Schemas['Resource'];
  currency: string;
}

export function ContractTerms({ resource: { id, endedAt }, currency }: Props) {
  const words = useTermsWords();
  const query = useContract(id);
  const { data } = query;
  const mayChange = useMay('integrate');
  // What has ended may still have a month to be billed.
  const isOpen = data && (!endedAt || endedAt >= data.openFrom);
  return (
    <Section
      title={words.title}
      actions={
        mayChange &&
        isOpen && (
          <DialogButton label={words.set}>
            {(close) => (
              <TermsForm resourceId={id} contract={data} currency={currency} close={close} />
            )}
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {(contract) => (
          <DataTable
            items={contract.terms}
            label={words.title}
            empty={words.book}
            keyOf={({ from }) => from ?? ''}
            columns={[
              {
                title: words.from,
                cell: (terms) => (
                  <>
                    <span style={{ whiteSpace: 'nowrap' }}>{terms.from ?? words.ordered}</span>
                    {terms === termsOn(contract, contract.today) && (
                      <Text size="xs" fw={600}>
                        {words.inForce}
                      </Text>
                    )}
                  </>
                ),
              },
              { title: words.discount, cell: ({ discountPercent }) => `${discountPercent}%` },
              {
                title: words.prices,
                cell: (terms) => <Prices terms={terms} currency={currency} />,
              },
              contract.terms.length > 1 && { title: words.setBy, cell: ({ actor }) => actor },
              mayChange &&
                contract.terms.length > 1 && {
                  title: words.actions,
                  right: true,
                  cell: ({ from }) =>
                    from !== null &&
                    from >= contract.openFrom && (
                      <DialogButton label={words.takeBack}>
                        {(close) => <TakeBack resourceId={id} from={from} close={close} />}
                      </DialogButton>
                    ),
                },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
