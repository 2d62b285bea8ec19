import { PageHeading } from '../../shared/page-heading';

export default function SettingsPage() {
  return <PageHeading title="Settings" />;
}
