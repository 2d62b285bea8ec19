import type { Schemas } from '../../api/client';
import { wordFor } from '../labelled';
import { draftOf, type FieldName } from './draft';
import { useSpecWords } from './spec.words';

const CHOSEN: FieldName[] = [
  'siteType',
  'access',
  'scenario',
  'routing',
  'topology',
  'hub',
  'protocol',
  'encapsulation',
];

/** Puts specifications into words. What someone typed is left as it is. */
export function useSpecText() {
  const words = useSpecWords();

  function value(name: FieldName, text: string): string {
    if (name === 'region' || name === 'gatewayRegion') return wordFor(words.regions, text);
    return CHOSEN.includes(name) ? wordFor(words.values, text) : text;
  }

  function facts(spec: Schemas['Spec']): [label: string, value: string][] {
    const draft = draftOf(spec);
    return (Object.keys(words.fields) as FieldName[]).flatMap((name) => {
      const text = draft[name];
      return text === undefined ? [] : [[words.fields[name], value(name, text)]];
    });
  }

  function summary(spec: Schemas['Spec']): string {
    const { region, gatewayRegion, size, bandwidthMbps, count, cidr } = draftOf(spec);
    const { product, quantity, commitMbps } = draftOf(spec);
    const ends = [...new Set([region, gatewayRegion])].flatMap((end) =>
      end ? value('region', end) : [],
    );
    return [
      product && quantity ? `${quantity} × ${product}` : product,
      commitMbps && `${commitMbps} Mbps`,
      ends.join(' → '),
      size,
      bandwidthMbps && `${bandwidthMbps} Mbps`,
      count && words.addresses(count),
      cidr,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  return { value, facts, summary };
}
