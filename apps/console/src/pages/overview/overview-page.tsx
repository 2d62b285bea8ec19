import { PageHeading } from '../../shared/page-heading';

export default function OverviewPage() {
  return <PageHeading title="Overview" />;
}
