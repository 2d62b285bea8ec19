import { defineWords } from '../../words/words';
import { counted } from './overview.words';

export const useBrakeWords = defineWords({
  en: {
    title: 'The brake',
    engaged: 'Engaged',
    off: 'Not engaged',
    alert: 'The brake is engaged',
    holds: {
      isolation: 'Isolations are stopped.',
      destruction: 'Destructions are stopped.',
      both: 'Isolations and destructions are stopped.',
    },
    stillResumes: 'Customers who pay are resumed as usual.',
    running: 'Isolations and destructions go ahead on time.',
    inTrial: 'Nothing is isolated or destroyed during the trial.',
    automatic: (percent: number, accounts: number) =>
      `It engages by itself if either would reach more than ${percent}% of all accounts, and at least ${accounts}, within 24 hours.`,
    alsoDestruction: (percent: number, accounts: number) =>
      `It also holds destruction that would reach more than ${percent}% of all accounts, and at least ${accounts}.`,
    manual: 'It is set never to engage by itself.',
    pulledBy: (name: string) => `Pulled by ${name}`,
    byItself: 'Engaged by itself',
    tooMany: (reason: string) => `${reason}.`,
    waiting: {
      isolation: (accounts: number) => `Waiting for isolation: ${counted(accounts, 'account')}`,
      destruction: (accounts: number) => `Waiting for destruction: ${counted(accounts, 'account')}`,
    },
    pull: 'Pull the brake',
    pullEffect:
      'Nothing more is isolated or destroyed by the clock, for any account, until an admin releases the brake. The clock’s queued commands wait too. Earlier approvals are withdrawn.',
    release: 'Release the brake',
    releaseEffect:
      'The steps that are waiting go ahead. A destruction that has waited for more than an hour still gives a last 24 hours’ warning, and so does an isolation that has waited for more than 72 hours.',
  },
  'zh-CN': {
    title: '紧急制动',
    engaged: '已制动',
    off: '未制动',
    alert: '紧急制动已生效',
    holds: {
      isolation: '停服已暂停。',
      destruction: '销毁已暂停。',
      both: '停服和销毁均已暂停。',
    },
    stillResumes: '客户付款后仍会照常恢复服务。',
    running: '停服和销毁按时执行。',
    inTrial: '试运行期间不会停服或销毁。',
    automatic: (percent, accounts) =>
      `若 24 小时内将被停服或销毁的账户超过总数的 ${percent}%，且不少于 ${accounts} 个，系统会自动制动。`,
    alsoDestruction: (percent, accounts) =>
      `若将被销毁的账户超过总数的 ${percent}%，且不少于 ${accounts} 个，也会自动暂停销毁。`,
    manual: '已设置为不自动制动。',
    pulledBy: (name) => `由 ${name} 启动`,
    byItself: '系统自动制动',
    tooMany: (reason) => `24 小时内受影响的账户过多（${reason}）。`,
    waiting: {
      isolation: (accounts) => `等待停服：${accounts} 个账户`,
      destruction: (accounts) => `等待销毁：${accounts} 个账户`,
    },
    pull: '启动制动',
    pullEffect:
      '在管理员解除制动之前，所有账户的资源到期后都不会被停服或销毁。已排队的到期指令也会暂停，此前的放行将被撤回。',
    release: '解除制动',
    releaseEffect:
      '正在等待的处置将继续执行。已等待超过一小时的销毁和超过 72 小时的停服，仍会提前 24 小时发出最后提醒。',
  },
});
