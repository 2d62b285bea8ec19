import { present } from '@app/platform';
import type { Message, PrintedFacts, PrintedResource, Wording } from './wording.js';

const standing = ({ balance, owed, pendingCredit, carriedDebt }: PrintedFacts): string =>
  (owed ? `当前余额为 ${balance}，应付金额为 ${owed}。` : `当前余额为 ${balance}。`) +
  (carriedDebt ? `小额未付款 ${carriedDebt} 将结转至下期。` : '') +
  (pendingCredit ? `下期账单将退回调整金额 ${pendingCredit}，该金额现已计入。` : '');

const pay = ({ owed, payBy: deadline }: PrintedFacts): string =>
  `请${deadline ? `于 ${deadline} 之前` : '尽快'}${owed ? `支付至少 ${owed}` : '结清欠费'}`;

const MAY_BE_LOST = '已开始销毁，可能无法找回';

function stepsAhead({ isolateAt, destroyAt, overdue, stopped }: PrintedResource): string {
  if (stopped === 'destroying') return MAY_BE_LOST;
  if (overdue) return `已过期限，随时可能${overdue === 'isolation' ? '停服' : '销毁'}`;
  const steps = [isolateAt && `将于 ${isolateAt} 停服`, destroyAt && `将于 ${destroyAt} 销毁`];
  return steps.filter(Boolean).join('，') || '目前未设定期限';
}

const resumption = ({ anyStopped }: PrintedFacts): string =>
  anyStopped ? '因其他原因被运营方关停的服务不会因付款而恢复。' : '结清欠费后，服务将自动恢复。';

function fateOnceCleared({ resumes, stopped }: PrintedResource): string {
  if (stopped === 'destroying') return MAY_BE_LOST;
  if (stopped) return '仍未恢复服务';
  return resumes ? '将自动恢复服务' : '继续正常服务';
}

function billSummary({ account, bill }: PrintedFacts): string {
  if (!bill) return `您的账户“${account}”的账单已出具。`;
  const summary = `您的账户“${account}”的 ${bill.period} 账单${bill.number ? `（${bill.number}）` : ''}已出具，合计 ${bill.total}。`;
  return bill.isCredit ? `${summary}该款项已退回至账户余额。` : summary;
}

function billAction(facts: PrintedFacts): string {
  const terms = facts.bill?.terms;
  const earlier = (terms?.earlier ?? [])
    .map(({ toPay, dueAt }) => `请于 ${dueAt} 之前支付此前账单的 ${toPay}。`)
    .join('');
  if (facts.owed) {
    return `您的账户已欠费，${pay(facts)}。${terms ? `本期账单另计，将于 ${terms.dueAt} 到期。` : ''}`;
  }
  if (terms?.toPay)
    return `${earlier}请于本期账单到期时间 ${terms.dueAt} 之前支付 ${terms.toPay}。`;
  if (earlier) return earlier.trim();
  return facts.overdrawn && !terms && !facts.carriedDebt
    ? '目前仍在信用额度之内，请在超出额度前及时充值。'
    : '您目前无需付款。';
}

const endWarning = (opening: string, { account, firstEndsAt }: PrintedFacts): Message => ({
  subject: `${opening}：您的资源${firstEndsAt ? `定于 ${firstEndsAt} ` : '即将'}删除`,
  situation: `您的账户“${account}”的以下资源已设定删除时间，届时将被永久删除并停止计费。如此前通知过其他删除时间，以本通知为准。`,
  list: {
    heading: '涉及的资源：',
    fate: ({ endsAt }) => `${endsAt ? `定于 ${endsAt} ` : '即将'}删除`,
  },
  action: '如需保留，请在此之前联系我们。资源删除后无法恢复。',
});

export const zhCN: Wording = {
  kinds: {
    port: '物理端口',
    dedicated_channel: '独享专用通道',
    shared_channel: '共享专用通道',
    gateway: '专线网关',
    internet_channel: '互联网通道',
    public_ip: '公网 IP',
    private_site: '私有站点',
    service: '服务',
  },
  greeting: (name) => `尊敬的 ${name}，您好：`,
  resourceLine: ({ kind, id, name }, fate) => `${kind} ${id}${name ? `（${name}）` : ''}：${fate}`,
  entryNews: ({ amount, reversed }) =>
    reversed ? `此前计入您账户的 ${amount} 已被冲正。` : `我们已收到您支付的 ${amount}。`,
  closeFirst: (closesAt, anyStopped) =>
    `在此之前，另一期账单将于 ${closesAt} 到期。按时支付上述金额仍可推迟期限，但到期之后，须同时付清该账单才能结清欠费${anyStopped ? '' : '并恢复已停服的资源'}。`,
  suspended: '（已因付款以外的原因被运营方关停）',
  ends: (endsAt) => `；但该资源已定于 ${endsAt} 删除，此后的期限仅在资源仍存在时适用`,
  payment: {
    heading: (operator) => `付款方式（收款方：${operator}）：`,
    ask: '请按约定方式付款，或联系我们获取收款账户。',
    reference: (reference) => `请在附言中注明付款识别码：${reference}`,
  },
  link: {
    label: '查看账户与账单',
    labelOfDemand: '查看应付金额与付款方式',
    caution: '此链接可直接登录您的账户，请勿转发。',
  },
  more: (count) => `另有 ${count} 项资源`,
  timeZoneNote: (timeZone) => `以上时间均为 ${timeZone} 时区的时间。`,
  footer: (name, id) => `本通知由系统自动发送，相关账户：${name}（${id}）。`,
  messages: {
    bill_issued: (facts) => ({
      subject: facts.bill ? `${facts.bill.period} 账单通知：${facts.bill.total}` : '账单通知',
      situation: billSummary(facts) + standing(facts),
      action: billAction(facts),
    }),
    payment_reminder: (facts) => ({
      subject: `账单到期提醒：您的账单${facts.bill?.terms ? `将于 ${facts.bill.terms.dueAt} ` : '即将'}到期`,
      situation: `${billSummary(facts)}该账单尚未付清。${standing(facts)}`,
      action: billAction(facts),
    }),
    credit_note_issued: (facts) => {
      const { number, total, invoice, reason } = present(facts.creditNote, 'a credit note');
      return {
        subject: `贷项通知单 ${number}：${total}`,
        situation: `我们已将账单 ${invoice} 中的 ${total} 退回您的账户“${facts.account}”（${reason}）。${standing(facts)}`,
        action: facts.owed
          ? `您的账户仍处于欠费状态，${pay(facts)}。`
          : '请将本通知单与账单一并留存。',
      };
    },
    link_requested: (facts) => ({
      subject: '您的账户登录链接',
      situation: `我们收到了向此邮箱发送账户“${facts.account}”登录链接的请求。`,
      action: '请打开下方链接。如非您本人操作，请忽略本邮件。',
    }),
    low_balance: (facts) => {
      const { period, total, shortfall, closesAt } = present(facts.projection, 'a projection');
      return {
        subject: `余额不足提醒：余额预计不足以支付 ${period} 账单`,
        situation: `您的账户“${facts.account}”的 ${period} 账单预计为 ${total}，后续用量可能使金额增加。扣款后账户将进入欠费状态。${standing(facts)}`,
        action: `请于 ${closesAt} 扣款之前充值至少 ${shortfall}，以免欠费。`,
      };
    },
    arrears_started: (facts) => ({
      subject: '欠费通知：您的账户已欠费，请及时付款',
      situation: `您的账户“${facts.account}”已欠费。${standing(facts)}结清欠费前，您将无法订购、开通资源或为资源扩容。`,
      list: { heading: '如未结清欠费，以下资源将按所列时间处理：', fate: stepsAhead },
      action: facts.payBy && !facts.anyStopped ? `${pay(facts)}，以免停服。` : `${pay(facts)}。`,
    }),
    isolation_warning: (facts) => ({
      subject: `停服提醒：您的资源${facts.firstIsolateAt ? `将于 ${facts.firstIsolateAt} ` : '即将'}停服`,
      situation: `您的账户“${facts.account}”仍处于欠费状态，资源即将停服。${standing(facts)}`,
      list: { heading: '如未结清欠费，以下资源将按所列时间处理：', fate: stepsAhead },
      action: `${pay(facts)}，以免停服。`,
    }),
    isolated: (facts) => ({
      subject: `停服通知：您的资源已停服，结清欠费即可${facts.anyStopped ? '保留' : '恢复'}`,
      situation: `您的账户“${facts.account}”因欠费，相关资源已停服。${standing(facts)}`,
      list: {
        heading: '以下资源已停服，目前仍为您保留；如未结清欠费，将按所列时间销毁：',
        fate: (resource) => stepsAhead({ ...resource, isolateAt: null }),
      },
      action: `${pay(facts)}。${resumption(facts)}资源一经销毁，将无法找回。`,
    }),
    destruction_warning: (facts) => ({
      subject: `紧急提醒：您的资源${facts.firstDestroyAt ? `将于 ${facts.firstDestroyAt} ` : '即将'}销毁`,
      situation: `您的账户“${facts.account}”仍处于欠费状态，已停服的资源即将销毁，销毁后无法恢复。${standing(facts)}`,
      list: {
        heading: '如未结清欠费，以下资源将按所列时间销毁：',
        fate: (resource) => stepsAhead({ ...resource, isolateAt: null }),
      },
      action: `${pay(facts)}，以保留您的资源。${resumption(facts)}`,
    }),
    destroyed: (facts) => ({
      subject: '销毁通知：您的资源已销毁',
      situation: `您的账户“${facts.account}”因未能按期结清欠费，相关资源已销毁。销毁不可撤销，即使付款也无法恢复。${standing(facts)}`,
      list: { heading: '涉及的资源如下：', fate: () => '已销毁' },
      action: facts.owed
        ? `欠费仍需结清，${pay(facts)}。结清后，您可以重新订购资源。`
        : '您的账户目前已无欠费。如仍需使用服务，请重新订购资源。',
    }),
    deadline_changed: (facts) => ({
      subject: '期限变更通知：您的资源处理期限已调整',
      situation: `您的账户“${facts.account}”仍处于欠费状态，我们已调整资源的处理期限，下列资源请以本通知为准，其他资源的期限不变。${standing(facts)}`,
      list: { heading: '如未结清欠费，以下资源将按所列时间处理：', fate: stepsAhead },
      action: `${pay(facts)}。`,
    }),
    port_interrupted: (facts) => ({
      subject: '服务中断通知：合作伙伴的端口不可用',
      situation: `您的账户“${facts.account}”的部分通道所在的合作伙伴端口不可用。通道全天中断的日期不计费。`,
      list: { heading: '受影响的通道：', fate: () => '已中断' },
      action: '请联系我们或您的合作伙伴，以恢复或迁移这些通道。',
    }),
    port_restored: (facts) => ({
      subject: '服务恢复通知：合作伙伴的端口已恢复服务',
      situation: `您的账户“${facts.account}”的通道所在的合作伙伴端口已恢复服务。`,
      list: { heading: '涉及的通道：', fate: () => '已恢复' },
      action: '您无需进行其他操作。',
    }),
    end_scheduled: (facts) => endWarning('资源删除通知', facts),
    end_reminder: (facts) => endWarning('资源删除提醒', facts),
    end_cancelled: (facts) => ({
      subject: '资源删除已撤销',
      situation: `您的账户“${facts.account}”的以下资源原定的删除已撤销，将照常计费。`,
      list: { heading: '涉及的资源：', fate: () => '未设删除时间' },
      action: facts.owed
        ? '账户仍处于欠费状态，欠费处理期限不变。'
        : '如您仍希望删除，请联系我们。',
    }),
    payment_short: (facts) => ({
      subject: `欠费提醒：仍需支付${facts.owed ? ` ${facts.owed}` : '欠费'}`,
      situation: `您的账户“${facts.account}”仍处于欠费状态，处理期限不变。${standing(facts)}`,
      list: { heading: '如未结清欠费，以下资源将按所列时间处理：', fate: stepsAhead },
      action: `${pay(facts)}。`,
    }),
    arrears_cleared: (facts) => ({
      subject: `欠费已结清：${facts.anyStopped ? '部分服务仍未恢复' : facts.anyResumes ? '服务正在恢复' : '账户已恢复正常'}`,
      situation: `您的账户“${facts.account}”已不再欠费，感谢您的支持。${standing(facts)}`,
      list: {
        heading: facts.anyStopped ? '各资源的状态如下：' : '以下资源的停服及销毁计划已取消：',
        fate: fateOnceCleared,
      },
      action: facts.anyStopped
        ? '如需了解仍未恢复的资源，请联系我们。'
        : facts.owesLater
          ? '其余账单请在到期之前支付。'
          : '您无需进行其他操作。',
    }),
  },
};
