import { PageHeading } from '../../shared/page-heading';

export default function ImportsPage() {
  return <PageHeading title="Imports" />;
}
