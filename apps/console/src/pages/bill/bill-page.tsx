import { PageHeading } from '../../shared/page-heading';

export default function BillPage() {
  return <PageHeading title="Bill" />;
}
