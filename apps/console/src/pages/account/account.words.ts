import { defineWords } from '../../words/words';

export const useAccountWords = defineWords({
  en: {
    tabs: {
      resources: 'Resources',
      ledger: 'Ledger',
      bills: 'Bills',
      online: 'Online payments',
      contacts: 'Contacts',
      payers: 'Bank accounts',
      notices: 'Notices',
      overrides: 'Overrides',
    },
    edit: 'Edit account',
    save: 'Save',
    newBookHint:
      'A new book applies from next month. It must have the same currency and time zone.',
    lowerLimit:
      'A lower limit can put the account in arrears at once, and its contacts are then told.',
    bookFrom: (book: string, period: string) => `${book}, from ${period}`,
    summary: 'Balance and forecast',
    limitIs: (amount: string) => `Credit limit ${amount}`,
    since: (time: string) => `In arrears since ${time}`,
    nextBill: (period: string) => `Expected bill for ${period}`,
    accrued: (amount: string) => `${amount} used so far`,
    shortfall: 'To pay now to cover that bill',
    shortfallMeans: 'With any arrears, and the days in service that paying adds',
    owingSince: (time: string) => `Oldest unpaid debt from ${time}`,
    carried: (amount: string, most: string) =>
      `Owes ${amount}, carried forward: its price book allows up to ${most}`,
    pendingCredit: (amount: string) =>
      `A correction of ${amount} comes with the next bill, and counts already`,
    inDoubt: (ids: string[]) =>
      `These sums leave out the bandwidth of ${ids.join(', ')}, whose figure is in doubt.`,
    closes: (time: string) => `Billed on ${time}`,
    assumes: 'The forecast counts only the usage that has arrived so far.',
    ifUnpaid: 'If nobody pays:',
    isolates: (count: number, time: string) =>
      count === 1
        ? `1 resource is isolated on ${time}.`
        : `${count} resources are isolated, the first on ${time}.`,
    destroys: (count: number, time: string) =>
      count === 1
        ? `1 resource is destroyed on ${time}.`
        : `${count} resources are destroyed, the first on ${time}.`,
    anyState: 'All states',
    noResources: 'This account has no resources yet.',
    noneInState: 'No resource is in this state.',
    month: 'Month',
    issued: 'Issued',
    total: 'Total',
    noBills: 'No bills yet. The first comes when a month with charges closes.',
  },
  'zh-CN': {
    tabs: {
      resources: '资源',
      ledger: '收支明细',
      bills: '账单',
      online: '在线付款',
      contacts: '联系人',
      payers: '付款账号',
      notices: '通知',
      overrides: '干预记录',
    },
    edit: '编辑账户',
    save: '保存',
    newBookHint: '新价目表自下月起生效，币种和时区须与现在相同。',
    lowerLimit: '调低额度可能使账户立即欠费，届时将通知其联系人。',
    bookFrom: (book, period) => `${book}（${period} 起）`,
    summary: '余额与预测',
    limitIs: (amount) => `信用额度 ${amount}`,
    since: (time) => `自 ${time} 起欠费`,
    nextBill: (period) => `${period} 预计账单`,
    accrued: (amount) => `目前已产生 ${amount}`,
    shortfall: '为覆盖该账单现需支付',
    shortfallMeans: '含现有欠费，以及付款后继续服务的费用',
    owingSince: (time) => `最早未结清的欠款始于 ${time}`,
    carried: (amount, most) => `尚有 ${amount} 未付，结转至下期：价目表最多允许 ${most}`,
    pendingCredit: (amount) => `下期账单将退回 ${amount}，现已抵扣欠费`,
    inDoubt: (ids) => `${ids.join('、')} 的带宽数据存疑，未计入以上金额。`,
    closes: (time) => `${time} 出账`,
    assumes: '预测仅计入目前已上报的用量。',
    ifUnpaid: '如未付款：',
    isolates: (count, time) =>
      `${count} 个资源将${count === 1 ? `于 ${time} 停服` : `停服，最早在 ${time}`}。`,
    destroys: (count, time) =>
      `${count} 个资源将${count === 1 ? `于 ${time} 销毁` : `销毁，最早在 ${time}`}。`,
    anyState: '全部状态',
    noResources: '此账户还没有资源。',
    noneInState: '没有处于此状态的资源。',
    month: '账期',
    issued: '出账时间',
    total: '合计',
    noBills: '还没有账单。产生费用的月份结账后即会出账。',
  },
});
