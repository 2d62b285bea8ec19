import { PageHeading } from '../../shared/page-heading';

export default function ResourcesPage() {
  return <PageHeading title="Resources" />;
}
