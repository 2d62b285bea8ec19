import { useParams } from 'react-router';
import { BillView } from './bill-view';

export default function BillPage() {
  const { accountId = '', period = '' } = useParams();
  return <BillView accountId={accountId} period={period} />;
}
