import type { Schemas } from '../../api/client';
import type { useSpecWords } from './spec.words';

export type FieldName = keyof ReturnType<typeof useSpecWords>['fields'];

/** A specification as a form holds it: flat, and all text. */
export type Draft = Partial<Record<FieldName, string>>;

export const NUMBERS: FieldName[] = [
  'bandwidthMbps',
  'downlinkMbps',
  'uplinkMbps',
  'count',
  'routes',
  'asNumber',
  'quantity',
  'commitMbps',
];

export function draftOf(spec: Schemas['Spec']): Draft {
  const { network, ...rest } = { network: undefined, ...spec };
  const flat = Object.entries<string | number | boolean | string[] | undefined>({
    ...rest,
    networkId: network?.id,
    topology: network?.topology,
  });
  return Object.fromEntries(
    flat.flatMap(([name, value]) =>
      value === undefined ? [] : [[name, [value].flat().join(', ')]],
    ),
  );
}

function valueOf(name: FieldName, text: string) {
  if (name === 'hub') return text === 'true';
  if (name === 'lanCidrs') return text.split(/[\s,，]+/).filter(Boolean);
  return NUMBERS.includes(name) ? Number(text) : text;
}

/** Of these fields, those that are filled in. Whether they make a specification is for the service to say. */
export function specOf(fields: { name: FieldName }[], draft: Draft): Schemas['Spec'] {
  const given = fields.flatMap(({ name }) => {
    const text = draft[name]?.trim();
    return text ? [[name, valueOf(name, text)] as const] : [];
  });
  const { networkId: id, topology, ...spec } = Object.fromEntries(given);
  return (id ? { ...spec, network: { id, topology } } : spec) as Schemas['Spec'];
}
