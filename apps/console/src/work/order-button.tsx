import type { Schemas } from '../api/client';
import { useMay } from '../session/session';
import { DialogButton } from '../shared/dialog';
import { Loaded } from '../shared/loaded';
import { OrderForm } from './order/order-form';
import { useOrderWords } from './order/order.words';
import { useBook } from './spec/book-choices';

function Order({ account, close }: { account: Schemas['Account']; close: () => void }) {
  return (
    <Loaded query={useBook(account.priceBook)}>
      {(book) => <OrderForm account={account} book={book} close={close} />}
    </Loaded>
  );
}

export function OrderButton({ account }: { account: Schemas['Account'] }) {
  const words = useOrderWords();
  if (!useMay('integrate')) return null;
  return (
    <DialogButton label={words.order} title={words.orderTitle}>
      {(close) => <Order account={account} close={close} />}
    </DialogButton>
  );
}
