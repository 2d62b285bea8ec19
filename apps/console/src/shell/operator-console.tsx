import { AppShell, Burger, Button, Group, NavLink, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import {
  Banknote,
  Building2,
  Cable,
  Gauge,
  Landmark,
  ListChecks,
  ScrollText,
  Settings,
  Upload,
} from 'lucide-react';
import { Link, useLocation } from 'react-router';
import { signIn, useCaller } from '../session/session';
import { useCommonWords } from '../words/common.words';
import { LanguageSelect } from '../words/language-select';
import { defineWords } from '../words/words';
import logo from './logo.svg';
import { ConsoleRoutes } from './routes';
import { SandboxBanner } from './sandbox-banner';
import { SetupBanner } from './setup-banner';

const useWords = defineWords({
  en: {
    menu: 'Menu',
    overview: 'Overview',
    accounts: 'Accounts',
    resources: 'Resources',
    receipts: 'Receipts',
    finance: 'Finance',
    imports: 'Import',
    settings: 'Settings',
    goingLive: 'Going live',
    audit: 'Audit log',
  },
  'zh-CN': {
    menu: '菜单',
    overview: '概览',
    accounts: '账户',
    resources: '资源',
    receipts: '银行来款',
    finance: '财务',
    imports: '导入',
    settings: '设置',
    goingLive: '上线准备',
    audit: '审计日志',
  },
});

const MENU = [
  { name: 'overview', to: '/', icon: Gauge, needs: 'read' },
  { name: 'accounts', to: '/accounts', icon: Building2, needs: 'read' },
  { name: 'resources', to: '/resources', icon: Cable, needs: 'read' },
  { name: 'receipts', to: '/receipts', icon: Banknote, needs: 'read' },
  { name: 'finance', to: '/finance', icon: Landmark, needs: 'read' },
  { name: 'imports', to: '/imports', icon: Upload, needs: 'integrate' },
  { name: 'settings', to: '/settings', icon: Settings, needs: 'read' },
  { name: 'goingLive', to: '/going-live', icon: ListChecks, needs: 'read' },
  { name: 'audit', to: '/audit', icon: ScrollText, needs: 'operate' },
] as const;

export default function OperatorConsole() {
  const words = useWords();
  const caller = useCaller();
  const section = `/${useLocation().pathname.split('/')[1] ?? ''}`;
  const [opened, { toggle, close }] = useDisclosure();
  return (
    <AppShell
      header={{ height: 52 }}
      navbar={{ width: 190, breakpoint: 'sm', collapsed: { mobile: !opened } }}
      padding="md"
    >
      <AppShell.Header className="no-print">
        <Group h="100%" px={{ base: 'xs', xs: 'md' }} gap={8} wrap="nowrap">
          <Burger
            opened={opened}
            onClick={toggle}
            hiddenFrom="sm"
            size="sm"
            aria-label={words.menu}
            aria-expanded={opened}
          />
          <img src={logo} alt="" width={24} height={24} />
          <Text fw={700} mr="auto">
            Graceline
          </Text>
          <Text size="sm" c="dimmed" visibleFrom="sm">
            {caller.name}
          </Text>
          <LanguageSelect />
          <Button size="xs" variant="default" onClick={() => signIn(null)}>
            {useCommonWords().signOut}
          </Button>
        </Group>
      </AppShell.Header>
      {/* Out of sight, its links must be out of the keyboard's way too. */}
      <AppShell.Navbar p="xs" className="no-print" visibleFrom={opened ? undefined : 'sm'}>
        {MENU.filter(({ needs }) => caller.permissions.includes(needs)).map(
          ({ name, to, icon: Icon }) => (
            <NavLink
              key={name}
              component={Link}
              to={to}
              label={words[name]}
              leftSection={<Icon size={18} aria-hidden />}
              aria-current={section === to ? 'page' : undefined}
              onClick={close}
            />
          ),
        )}
      </AppShell.Navbar>
      <AppShell.Main>
        <Stack maw={1280} mx="auto">
          <SandboxBanner />
          <SetupBanner />
          <ConsoleRoutes />
        </Stack>
      </AppShell.Main>
    </AppShell>
  );
}
