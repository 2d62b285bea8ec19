import { PageHeading } from '../../shared/page-heading';

export default function AccountPage() {
  return <PageHeading title="Account" />;
}
