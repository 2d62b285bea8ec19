import { PageHeading } from '../../shared/page-heading';

export default function AccountsPage() {
  return <PageHeading title="Accounts" />;
}
