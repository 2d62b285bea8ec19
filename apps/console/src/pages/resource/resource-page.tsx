import { PageHeading } from '../../shared/page-heading';

export default function ResourcePage() {
  return <PageHeading title="Resource" />;
}
