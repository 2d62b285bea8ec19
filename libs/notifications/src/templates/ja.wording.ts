import { present } from '@app/platform';
import type { Message, PrintedFacts, PrintedResource, Wording } from './wording.js';

const standing = ({ balance, owed, pendingCredit, carriedDebt }: PrintedFacts): string =>
  (owed
    ? `現在の残高は ${balance}、お支払いが必要な金額は ${owed} です。`
    : `現在の残高は ${balance} です。`) +
  (carriedDebt ? `少額の未払い分 ${carriedDebt} は次回に繰り越します。` : '') +
  (pendingCredit
    ? `次回のご請求で ${pendingCredit} を減額いたします。この金額はすでに反映しております。`
    : '');

const pay = ({ owed, payBy: deadline }: PrintedFacts): string =>
  `${deadline ? `${deadline} より前に` : 'お早めに'}${owed ? ` ${owed} 以上` : '未払い料金'}をお支払いくださいますようお願いいたします。`;

const MAY_BE_LOST = 'すでに削除を開始しており、失われている可能性があります';

function stepsAhead({ isolateAt, destroyAt, overdue, stopped }: PrintedResource): string {
  if (stopped === 'destroying') return MAY_BE_LOST;
  if (overdue)
    return `期限を過ぎており、随時${overdue === 'isolation' ? '停止' : '削除'}される可能性があります`;
  const steps = [isolateAt && `${isolateAt} に停止予定`, destroyAt && `${destroyAt} に削除予定`];
  return steps.filter(Boolean).join('、') || '現在、期限は設定されていません';
}

const resumption = ({ anyStopped }: PrintedFacts): string =>
  anyStopped
    ? '別の理由で事業者により停止中のものは、お支払いでは解除されません。'
    : '未払いが解消されますと、サービスは自動的に再開いたします。';

function fateOnceCleared({ resumes, stopped }: PrintedResource): string {
  if (stopped === 'destroying') return MAY_BE_LOST;
  if (stopped) return '引き続き停止しております';
  return resumes ? '自動的に再開いたします' : '引き続きご利用いただけます';
}

function billSummary({ account, bill }: PrintedFacts): string {
  if (!bill) return `アカウント「${account}」のご請求額が確定いたしました。`;
  const summary = `アカウント「${account}」の ${bill.period} 分${bill.number ? `（請求書番号 ${bill.number}）` : ''}のご請求額は ${bill.total} です。`;
  return bill.isCredit ? `${summary}こちらはご返金分として残高に加算いたしました。` : summary;
}

function billAction(facts: PrintedFacts): string {
  const terms = facts.bill?.terms;
  const earlier = (terms?.earlier ?? [])
    .map(({ toPay, dueAt }) => `以前のご請求分 ${toPay} は、${dueAt} より前にお支払いください。`)
    .join('');
  if (facts.owed) {
    const later = terms ? `今回のご請求はこれとは別で、お支払期日は ${terms.dueAt} です。` : '';
    return `未払いが発生しております。${pay(facts)}${later}`;
  }
  if (terms?.toPay) {
    return `${earlier}お支払期日の ${terms.dueAt} より前に、${terms.toPay} をお支払いくださいますようお願いいたします。`;
  }
  if (earlier) return earlier.trim();
  return facts.overdrawn && !terms && !facts.carriedDebt
    ? '現在は与信限度額の範囲内です。限度額を超える前にご入金をお願いいたします。'
    : '現時点でお支払いの必要はございません。';
}

const endWarning = (opening: string, { account, firstEndsAt }: PrintedFacts): Message => ({
  subject: `【${opening}】${firstEndsAt ? `${firstEndsAt} に` : 'まもなく'}サービスが解約となる予定です`,
  situation: `アカウント「${account}」のリソースに解約日時が設定されております。解約後はご利用いただけなくなり、料金も発生いたしません。以前に別の解約日時をご案内している場合は、本通知の日時が優先されます。`,
  list: {
    heading: '対象のリソースは次のとおりです。',
    fate: ({ endsAt }) => `${endsAt ? `${endsAt} に` : 'まもなく'}解約予定`,
  },
  action:
    '継続をご希望の場合は、解約日時より前に弊社までご連絡ください。解約したリソースは復元できません。',
});

export const ja: Wording = {
  kinds: {
    port: 'ポート',
    dedicated_channel: '専用チャネル',
    shared_channel: '共有チャネル',
    gateway: 'ゲートウェイ',
    internet_channel: 'インターネットチャネル',
    public_ip: 'パブリック IP アドレス',
    private_site: 'プライベートサイト',
    service: 'サービス',
  },
  greeting: (name) => `${name} 様`,
  resourceLine: ({ kind, id, name }, fate) => `${kind} ${id}${name ? `（${name}）` : ''}：${fate}`,
  entryNews: ({ amount, reversed }) =>
    reversed
      ? `残高に加算しておりました ${amount} が取り消されました。`
      : `${amount} のお支払いを確認いたしました。`,
  closeFirst: (closesAt, anyStopped) =>
    `なお、それより前の ${closesAt} に別のご請求がお支払期日を迎えます。期限までに上記の金額をお支払いいただければ期限は延長されますが、その後の未払い解消${anyStopped ? '' : 'とサービス再開'}には、そのご請求分のお支払いも必要です。`,
  suspended: '（お支払い以外の理由で事業者により停止中です）',
  ends: (endsAt) =>
    `（ただし ${endsAt} に解約予定です。それ以降の期限は、リソースが残っている場合にのみ適用されます）`,
  payment: {
    heading: (operator) => `お支払い方法（お支払い先：${operator}）`,
    ask: 'お取り決めの方法でお支払いいただくか、お振込先を弊社までお問い合わせください。',
    reference: (reference) => `お振込の際は、お支払い番号をご記入ください：${reference}`,
  },
  link: {
    label: 'ご利用状況とご請求を確認する',
    labelOfDemand: 'ご請求額とお支払い方法を確認する',
    caution: 'このリンクはお客様専用です。第三者への転送はお控えください。',
  },
  more: (count) => `ほか ${count} 件`,
  timeZoneNote: (timeZone) => `日時はすべて ${timeZone} の時刻です。`,
  footer: (name, id) =>
    `本通知は、アカウント「${name}」（${id}）について自動でお送りしております。`,
  messages: {
    bill_issued: (facts) => ({
      subject: facts.bill
        ? `${facts.bill.period} 分のご請求のお知らせ：${facts.bill.total}`
        : 'ご請求のお知らせ',
      situation: billSummary(facts) + standing(facts),
      action: billAction(facts),
    }),
    payment_reminder: (facts) => ({
      subject: `【お支払期日のご案内】${facts.bill?.terms ? `${facts.bill.terms.dueAt} が` : 'まもなく'}お支払期日です`,
      situation: `${billSummary(facts)}現時点で全額のご入金を確認できておりません。${standing(facts)}`,
      action: billAction(facts),
    }),
    credit_note_issued: (facts) => {
      const { number, total, invoice, reason } = present(facts.creditNote, 'a credit note');
      return {
        subject: `返還請求書 ${number} のお知らせ：${total}`,
        situation: `アカウント「${facts.account}」のご請求（${invoice}）から ${total} を減額いたしました（${reason}）。${standing(facts)}`,
        action: facts.owed
          ? `未払いは続いております。${pay(facts)}`
          : '請求書とあわせて保管してください。',
      };
    },
    link_requested: (facts) => ({
      subject: 'アカウントへのリンクのご案内',
      situation: `アカウント「${facts.account}」へのリンクを、このアドレスに送信するご依頼を承りました。`,
      action: '下記のリンクをお開きください。お心当たりがない場合、お手続きは必要ございません。',
    }),
    low_balance: (facts) => {
      const { period, total, shortfall, closesAt } = present(facts.projection, 'a projection');
      return {
        subject: `【残高不足のお知らせ】${period} 分のご請求に対し残高が不足する見込みです`,
        situation: `アカウント「${facts.account}」の ${period} 分のご請求額は ${total} の見込みで、今後のご利用により増える場合がございます。このままでは未払いが発生いたします。${standing(facts)}`,
        action: `${closesAt} の引き落としより前に、${shortfall} 以上をご入金くださいますようお願いいたします。`,
      };
    },
    arrears_started: (facts) => ({
      subject: '【お支払いのお願い】未払いが発生しております',
      situation: `アカウント「${facts.account}」で未払いが発生しております。${standing(facts)}お支払いが完了するまで、リソースのお申し込み、開通、増強はご利用いただけません。`,
      list: { heading: 'お支払いがない場合の予定は次のとおりです。', fate: stepsAhead },
      action:
        facts.payBy && !facts.anyStopped
          ? `サービスを引き続きご利用いただくため、${pay(facts)}`
          : pay(facts),
    }),
    isolation_warning: (facts) => ({
      subject: `【お支払いのお願い】${facts.firstIsolateAt ? `${facts.firstIsolateAt} に` : 'まもなく'}サービスを停止いたします`,
      situation: `アカウント「${facts.account}」の未払いが続いているため、まもなくサービスを停止いたします。${standing(facts)}`,
      list: { heading: 'お支払いがない場合の予定は次のとおりです。', fate: stepsAhead },
      action: `サービスを引き続きご利用いただくため、${pay(facts)}`,
    }),
    isolated: (facts) => ({
      subject: '【重要】サービス停止のお知らせ',
      situation: `アカウント「${facts.account}」の未払いにより、サービスを停止いたしました。${standing(facts)}`,
      list: {
        heading:
          '停止した次のリソースは現在も保持しておりますが、お支払いがない場合は削除いたします。',
        fate: (resource) => stepsAhead({ ...resource, isolateAt: null }),
      },
      action: `${pay(facts)}${resumption(facts)}削除されたリソースは復元できません。`,
    }),
    destruction_warning: (facts) => ({
      subject: `【至急】${facts.firstDestroyAt ? `${facts.firstDestroyAt} に` : 'まもなく'}リソースを削除いたします`,
      situation: `アカウント「${facts.account}」の未払いが続いているため、停止中のリソースをまもなく削除いたします。削除後は復元できません。${standing(facts)}`,
      list: {
        heading: 'お支払いがない場合の予定は次のとおりです。',
        fate: (resource) => stepsAhead({ ...resource, isolateAt: null }),
      },
      action: `削除を避けるため、${pay(facts)}${resumption(facts)}`,
    }),
    destroyed: (facts) => ({
      subject: '【重要】リソース削除のお知らせ',
      situation: `期限までにお支払いを確認できなかったため、アカウント「${facts.account}」のリソースを削除いたしました。削除は取り消せず、お支払いいただいても復元できません。${standing(facts)}`,
      list: { heading: '対象のリソースは次のとおりです。', fate: () => '削除済み' },
      action: facts.owed
        ? `削除後も未払い料金は残ります。${pay(facts)}お支払い後は、新しいリソースをお申し込みいただけます。`
        : '現在、未払いはございません。引き続きご利用の場合は、新しいリソースをお申し込みください。',
    }),
    deadline_changed: (facts) => ({
      subject: '【期限変更のお知らせ】リソースの期限を変更いたしました',
      situation: `未払いが続いておりますアカウント「${facts.account}」の期限を変更いたしました。下記のリソースには本通知の期限が適用され、それ以外のリソースの期限は変わりません。${standing(facts)}`,
      list: { heading: 'お支払いがない場合の予定は次のとおりです。', fate: stepsAhead },
      action: pay(facts),
    }),
    port_interrupted: (facts) => ({
      subject: '【サービス中断のお知らせ】パートナーのポートが停止しております',
      situation: `アカウント「${facts.account}」のチャネルを収容しているパートナーのポートが停止しております。終日ご利用いただけない日の料金は発生いたしません。`,
      list: { heading: '対象のチャネルは次のとおりです。', fate: () => '中断しております' },
      action: '復旧または移設につきましては、弊社またはパートナーまでお問い合わせください。',
    }),
    port_restored: (facts) => ({
      subject: '【復旧のお知らせ】パートナーのポートが復旧いたしました',
      situation: `アカウント「${facts.account}」のチャネルを収容しているパートナーのポートが復旧いたしました。`,
      list: { heading: '対象のチャネルは次のとおりです。', fate: () => 'ご利用いただけます' },
      action: 'お客様によるお手続きは必要ございません。',
    }),
    end_scheduled: (facts) => endWarning('解約のお知らせ', facts),
    end_reminder: (facts) => endWarning('解約の再案内', facts),
    end_cancelled: (facts) => ({
      subject: '解約の取り消しのお知らせ',
      situation: `アカウント「${facts.account}」のリソースに設定されていた解約予定を取り消しました。料金は通常どおり発生いたします。`,
      list: { heading: '対象のリソースは次のとおりです。', fate: () => '解約予定はございません' },
      action: facts.owed
        ? '未払いは続いており、その期限に変更はございません。'
        : '解約をご希望の場合は、弊社までご連絡ください。',
    }),
    payment_short: (facts) => ({
      subject: `【お支払いのお願い】${facts.owed ? `${facts.owed} ` : 'お支払い'}が不足しております`,
      situation: `アカウント「${facts.account}」の未払いは続いており、期限に変更はございません。${standing(facts)}`,
      list: { heading: 'お支払いがない場合の予定は次のとおりです。', fate: stepsAhead },
      action: pay(facts),
    }),
    arrears_cleared: (facts) => ({
      subject: `未払い解消${facts.anyStopped ? 'と一部サービス停止継続' : facts.anyResumes ? 'とサービス再開' : ''}のお知らせ`,
      situation: `アカウント「${facts.account}」の未払いが解消されました。ご対応いただきありがとうございます。${standing(facts)}`,
      list: {
        heading: facts.anyStopped
          ? '各リソースの状況は次のとおりです。'
          : '次のリソースの停止および削除の予定は取り消されました。',
        fate: fateOnceCleared,
      },
      action: facts.anyStopped
        ? '停止が続くリソースにつきましては、弊社までお問い合わせください。'
        : facts.owesLater
          ? '残りのご請求は、それぞれのお支払期日までにお支払いください。'
          : 'お客様によるお手続きは必要ございません。',
    }),
  },
};
