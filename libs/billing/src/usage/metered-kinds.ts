import type { Resource, ResourceKind } from '@app/lifecycle';
import { problem } from '@app/platform';

const KINDS_WITH = {
  'bandwidth samples': ['dedicated_channel', 'shared_channel', 'internet_channel'],
  'traffic records': ['shared_channel', 'gateway'],
} satisfies Record<string, ResourceKind[]>;

export type Meter = keyof typeof KINDS_WITH;

/** The kinds that can have usage. */
export const METERED_KINDS: readonly ResourceKind[] = [
  ...new Set(Object.values(KINDS_WITH).flat()),
];

export function checkMetered({ id, kind }: Resource, meter: Meter): void {
  const kinds: readonly ResourceKind[] = KINDS_WITH[meter];
  if (kinds.includes(kind)) return;
  throw problem(
    422,
    'not_metered',
    `"${id}" is of the kind ${kind}, and only these kinds have ${meter}: ${kinds.join(', ')}`,
  );
}
