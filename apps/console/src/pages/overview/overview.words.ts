import { defineWords } from '../../words/words';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const useOverviewWords = defineWords({
  en: {
    title: 'Overview',
    overdue: 'Money overdue',
    nothingOverdue: 'No account is in arrears.',
    inArrears: (accounts: number) => `${counted(accounts, 'account')} in arrears`,
    byState: 'Resources by state',
    noResources: 'There are no resources yet.',
    upcoming: (days: number) => `The next ${days} days`,
    unlessPaid: (isolations: number, destructions: number) =>
      `${counted(isolations, 'isolation')} and ${counted(destructions, 'destruction')}, unless customers pay`,
    nothingUpcoming: 'Nothing is due to be isolated or destroyed.',
    step: 'Step',
    steps: { isolation: 'Isolation', destruction: 'Destruction', end: 'Set end' },
    toClear: 'Amount to clear',
  },
  'zh-CN': {
    title: '概览',
    overdue: '欠费总额',
    nothingOverdue: '没有欠费账户。',
    inArrears: (accounts) => `${accounts} 个账户欠费`,
    byState: '资源状态',
    noResources: '还没有资源。',
    upcoming: (days) => `未来 ${days} 天`,
    unlessPaid: (isolations, destructions) =>
      `如客户未付款，将有 ${isolations} 项停服、${destructions} 项销毁`,
    nothingUpcoming: '没有即将停服或销毁的资源。',
    step: '处置',
    steps: { isolation: '停服', destruction: '销毁', end: '到期终止' },
    toClear: '需补缴金额',
  },
});
