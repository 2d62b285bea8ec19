import { Tabs, Text } from '@mantine/core';
import { Navigate, useNavigate, useParams } from 'react-router';
import { useCaller } from '../../session/session';
import { PageHeading } from '../../shared/page-heading';
import { ZoneNote } from '../../shared/time';
import { defineWords } from '../../words/words';
import { CalendarTab } from './calendar-tab';
import { DevicesTab } from './devices/devices-tab';
import { KeysTab } from './keys/keys-tab';
import { OperatorTab } from './operator-tab';
import { PoliciesTab } from './policies/policies-tab';
import { PriceBooksTab } from './price-books/price-books-tab';
import { SubscriptionsTab } from './subscriptions/subscriptions-tab';

const useWords = defineWords({
  en: {
    title: 'Settings',
    policies: 'Policies',
    calendar: 'Calendar',
    'price-books': 'Price books',
    operator: 'Your details',
    devices: 'Devices',
    keys: 'Keys',
    subscriptions: 'Subscriptions',
  },
  'zh-CN': {
    title: '设置',
    policies: '欠费策略',
    calendar: '日历',
    'price-books': '价目表',
    operator: '运营方信息',
    devices: '设备',
    keys: '密钥',
    subscriptions: '事件订阅',
  },
});

const TABS = [
  { name: 'policies', Panel: PoliciesTab, needs: 'read' },
  { name: 'calendar', Panel: CalendarTab, needs: 'read' },
  { name: 'price-books', Panel: PriceBooksTab, needs: 'read' },
  { name: 'operator', Panel: OperatorTab, needs: 'read' },
  { name: 'devices', Panel: DevicesTab, needs: 'administer' },
  { name: 'keys', Panel: KeysTab, needs: 'administer' },
  { name: 'subscriptions', Panel: SubscriptionsTab, needs: 'administer' },
] as const;

export default function SettingsPage() {
  const words = useWords();
  const navigate = useNavigate();
  const { permissions } = useCaller();
  const { tab = 'policies' } = useParams();
  const offered = TABS.filter(({ needs }) => permissions.includes(needs));
  if (!offered.some(({ name }) => name === tab)) return <Navigate to="/settings" replace />;
  return (
    <>
      <PageHeading title={words.title} note={<ZoneNote />} />
      <Tabs value={tab} onChange={(name) => void navigate(`/settings/${name ?? ''}`)}>
        <Tabs.List aria-label={words.title}>
          {offered.map(({ name }) => (
            <Tabs.Tab key={name} value={name} px={{ base: 6, xs: 'md' }}>
              <Text span inherit fw={name === tab ? 600 : undefined}>
                {words[name]}
              </Text>
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {offered.map(({ name, Panel }) => (
          <Tabs.Panel key={name} value={name} pt="md">
            {name === tab && <Panel />}
          </Tabs.Panel>
        ))}
      </Tabs>
    </>
  );
}
