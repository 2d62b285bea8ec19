import { PageHeading } from '../../shared/page-heading';

export default function CustomerPage() {
  return <PageHeading title="Customer" />;
}
