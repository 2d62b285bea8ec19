import { CircleCheck, TriangleAlert } from 'lucide-react';
import type { Schemas } from '../../api/client';
import { Tag } from '../../shared/state-badge';
import { useAccountsWords } from './accounts.words';

export function ArrearsTag({ account }: { account: Schemas['Account'] }) {
  const words = useAccountsWords();
  return account.arrearsSince ? (
    <Tag color="red" icon={TriangleAlert}>
      {words.inArrears}
    </Tag>
  ) : (
    <Tag color="green" icon={CircleCheck}>
      {words.notInArrears}
    </Tag>
  );
}
