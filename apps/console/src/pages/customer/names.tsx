import { List } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { useKindOf } from '../../words/resource.words';
import { useCustomerWords } from './customer.words';

const MOST_NAMED = 8;

export type Resources = Map<string, Schemas['Resource']>;

export function Names({ ids, resources }: { ids: string[]; resources: Resources }) {
  const words = useCustomerWords();
  const kindOf = useKindOf();
  return (
    <List size="sm" mt={4}>
      {ids.slice(0, MOST_NAMED).map((id) => {
        const resource = resources.get(id);
        return (
          <List.Item key={id} style={{ overflowWrap: 'anywhere' }}>
            {resource ? `${resource.name ?? kindOf(resource)} · ${id}` : id}
          </List.Item>
        );
      })}
      {ids.length > MOST_NAMED && <List.Item>{words.more(ids.length - MOST_NAMED)}</List.Item>}
    </List>
  );
}
