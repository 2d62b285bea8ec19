import { defineWords } from '../../words/words';

export const useTrialWords = defineWords({
  en: {
    title: 'Trial',
    offer:
      'Run beside your old system first: Graceline meters, bills and books, but sends nothing to customers and cuts nothing. Start the trial before you load customers who owe.',
    start: 'Start the trial',
    startEffect:
      'Running countdowns are dropped, and waiting notices are withdrawn. Bills and payments still count in the balances. There is only one trial.',
    running: 'Nothing has been sent or enforced since',
    preview: 'Who would be cut',
    debtors: (count: number) =>
      `Accounts in arrears: ${count}. These are their deadlines if the trial ended now and nobody paid.`,
    nobody: 'Nobody is in arrears.',
    toClear: 'To pay',
    unreachable: 'No mail or SMS',
    cuts: 'Isolated, then destroyed',
    spared: 'Nothing would be cut',
    kept: 'not destroyed',
    tenant: 'Also cuts the channels of',
    more: (count: number) => `and ${count} more`,
    end: 'End the trial',
    endEffect:
      'Each account in arrears gets a notice now, and its windows start from this moment. From then on, notices are sent and deadlines are enforced. This cannot be undone.',
    notReaching: 'No mail or SMS reaches customers yet, so they would not hear of it.',
    ended: 'The trial ended on',
  },
  'zh-CN': {
    title: '试运行',
    offer:
      '可先与原有系统并行：Graceline 照常计量、出账和入账，但不向客户发送任何通知，也不停服。请在导入欠费客户之前开始试运行。',
    start: '开始试运行',
    startEffect: '正在进行的倒计时将取消，待发的通知将撤回。账单和付款仍计入余额。试运行只有一次。',
    running: '不发送通知、不执行停服，开始于',
    preview: '将被停服的客户',
    debtors: (count) => `欠费账户 ${count} 个。若现在结束试运行且无人付款，期限如下。`,
    nobody: '没有欠费账户。',
    toClear: '应付金额',
    unreachable: '邮件和短信无法送达',
    cuts: '停服时间和销毁时间',
    spared: '不会停服',
    kept: '不会销毁',
    tenant: '同时中断以下账户的通道：',
    more: (count) => `及另外 ${count} 个`,
    end: '结束试运行',
    endEffect:
      '每个欠费账户会立即收到通知，各期限从此刻起算。此后将正常发送通知并执行停服和销毁。此操作无法撤销。',
    notReaching: '邮件和短信目前均无法送达，客户将收不到通知。',
    ended: '试运行结束于',
  },
});
