import { PageHeading } from '../../shared/page-heading';

export default function AuditPage() {
  return <PageHeading title="Audit" />;
}
