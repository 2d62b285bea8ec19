import type { Locale } from '@app/accounts';
import { NOTICE_TYPES } from '../notice-facts.js';

/**
 * A registered template cannot leave a phrase out, so a notice with no deadline has its own.
 * `payment_short` needs none: `arrears_started_undated` is true of it, as `end_scheduled` is of
 * `end_reminder`. A credit note and a link go by no SMS.
 */
export const SMS_KINDS = [
  ...NOTICE_TYPES.filter(
    (type) =>
      type !== 'payment_short' &&
      type !== 'end_reminder' &&
      type !== 'credit_note_issued' &&
      type !== 'link_requested',
  ),
  'arrears_started_undated',
  'isolated_undated',
  'deadline_changed_undated',
  'arrears_cleared_stopped',
] as const;
export type SmsKind = (typeof SMS_KINDS)[number];

/**
 * Each text has to be true of every notice of its kind. Its slots also order Tencent's parameters, so
 * adding, dropping or moving one breaks the templates that operators have had approved.
 */
export const SMS_WORDING: Record<SmsKind, Record<Locale, string>> = {
  bill_issued: {
    en: 'Account {account}: the {period} bill is {total}. Your balance is now {balance}.',
    'zh-CN': '您的账户（{account}）{period}账单为{total}，当前余额为{balance}。',
    ja: 'アカウント（{account}）の{period}分のご請求額は{total}、現在の残高は{balance}です。',
  },
  payment_reminder: {
    en: 'Account {account}: the {period} bill is due at {deadline}. Please pay {due} before then.',
    'zh-CN': '您的账户（{account}）{period}账单将于{deadline}到期，请在此之前支付{due}。',
    ja: 'アカウント（{account}）の{period}分のお支払期日は{deadline}です。それより前に{due}をお支払いください。',
  },
  low_balance: {
    en: 'Account {account}: your balance will not cover the next bill. Pay at least {due} before {deadline}.',
    'zh-CN': '您的账户（{account}）余额预计不足以支付下期账单，请于{deadline}前充值至少{due}。',
    ja: 'アカウント（{account}）の残高が不足する見込みです。{deadline}より前に{due}以上をご入金ください。',
  },
  arrears_started: {
    en: 'Account {account} is in arrears. Pay {due} before {deadline}, or service will be suspended.',
    'zh-CN': '您的账户（{account}）已欠费，请于{deadline}前支付{due}，否则资源将停服。',
    ja: 'アカウント（{account}）で未払いが発生しました。{deadline}より前に{due}のお支払いがない場合、サービスを停止します。',
  },
  arrears_started_undated: {
    en: 'Account {account} is in arrears. Please pay {due} as soon as possible.',
    'zh-CN': '您的账户（{account}）已欠费，请尽快支付{due}。',
    ja: 'アカウント（{account}）で未払いが発生しました。お早めに{due}をお支払いください。',
  },
  isolation_warning: {
    en: 'Account {account} is still in arrears. Service will be suspended from {deadline} unless you pay {due}.',
    'zh-CN': '您的账户（{account}）仍欠费，资源将于{deadline}起停服，请在此之前支付{due}。',
    ja: 'アカウント（{account}）の未払いが続いているため、{deadline}以降サービスを停止します。それより前に{due}をお支払いください。',
  },
  isolated: {
    en: 'Account {account}: service is suspended. Pay {due} to resume it, or resources will be destroyed from {deadline}.',
    'zh-CN':
      '您的账户（{account}）因欠费已停服，支付{due}后自动恢复，否则资源将于{deadline}起销毁。',
    ja: 'アカウント（{account}）のサービスを停止しました。{due}のお支払いで再開します。お支払いがない場合、{deadline}以降リソースを削除します。',
  },
  isolated_undated: {
    en: 'Account {account}: service is suspended. Pay {due} to resume it. Unpaid resources may be destroyed.',
    'zh-CN': '您的账户（{account}）因欠费已停服，支付{due}后自动恢复，否则资源可能被销毁。',
    ja: 'アカウント（{account}）のサービスを停止しました。{due}のお支払いで再開します。お支払いがない場合、リソースを削除することがあります。',
  },
  destruction_warning: {
    en: 'Account {account}: suspended resources will be destroyed for good from {deadline} unless you pay {due}.',
    'zh-CN':
      '您的账户（{account}）已停服的资源将于{deadline}起销毁且无法恢复，请在此之前支付{due}。',
    ja: 'アカウント（{account}）の停止中のリソースを{deadline}以降削除します。復元はできません。それより前に{due}をお支払いください。',
  },
  destroyed: {
    en: 'Account {account}: resources have been destroyed and cannot be recovered. The amount still due is {due}.',
    'zh-CN': '您的账户（{account}）的相关资源已销毁且无法恢复，当前应付金额为{due}。',
    ja: 'アカウント（{account}）のリソースを削除しました。復元はできません。現在の未払い額は{due}です。',
  },
  deadline_changed: {
    en: 'Account {account}: a deadline has changed. Pay {due}, or the resources concerned will be suspended or destroyed from {deadline}.',
    'zh-CN':
      '您的账户（{account}）的资源处理期限已调整，请支付{due}，否则相关资源将于{deadline}起停服或销毁。',
    ja: 'アカウント（{account}）の期限を変更しました。{due}のお支払いがない場合、{deadline}以降、対象のリソースを停止または削除します。',
  },
  deadline_changed_undated: {
    en: 'Account {account}: a deadline is on hold. Your inbox lists the resources concerned. {due} is still due.',
    'zh-CN': '您的账户（{account}）的相关资源已暂停计时，详见站内信。当前仍需支付{due}。',
    ja: 'アカウント（{account}）の期限を保留しました。対象のリソースは受信箱でご確認ください。未払い額は{due}です。',
  },
  arrears_cleared: {
    en: 'Account {account} is no longer in arrears. Any suspended service resumes automatically.',
    'zh-CN': '您的账户（{account}）已不再欠费，如有停服中的资源，将自动恢复。',
    ja: 'アカウント（{account}）の未払いが解消されました。停止中のサービスがある場合は自動的に再開します。',
  },
  arrears_cleared_stopped: {
    en: 'Account {account} is no longer in arrears, but some service stays stopped. Please contact us.',
    'zh-CN': '您的账户（{account}）已不再欠费，但部分服务仍未恢复，请联系我们。',
    ja: 'アカウント（{account}）の未払いは解消されましたが、一部のサービスは停止したままです。弊社にお問い合わせください。',
  },
  end_scheduled: {
    en: 'Account {account}: resources are set to be deleted for good from {deadline}. To keep them, please contact us.',
    'zh-CN': '您的账户（{account}）的相关资源定于{deadline}起删除且无法恢复，如需保留请联系我们。',
    ja: 'アカウント（{account}）の対象のリソースは{deadline}以降に解約予定です。復元はできません。継続をご希望の場合はご連絡ください。',
  },
  end_cancelled: {
    en: 'Account {account}: the deletion that was set for resources has been taken back. Your inbox lists them.',
    'zh-CN': '您的账户（{account}）的相关资源原定的删除已撤销，详见站内信。',
    ja: 'アカウント（{account}）のリソースの解約予定を取り消しました。対象は受信箱でご確認ください。',
  },
  port_restored: {
    en: "Account {account}: a partner's port is back in service, and your channels on it work again.",
    'zh-CN': '您的账户（{account}）的通道所在的合作伙伴端口已恢复服务。',
    ja: 'アカウント（{account}）のチャネルを収容しているパートナーのポートが復旧しました。',
  },
  port_interrupted: {
    en: "Account {account}: channels are interrupted because a partner's port is out of service. Please contact us or your partner.",
    'zh-CN': '您的账户（{account}）的通道因合作伙伴端口不可用而中断，请联系我们或您的合作伙伴。',
    ja: 'アカウント（{account}）のチャネルは、パートナーのポート停止により中断しています。弊社またはパートナーにお問い合わせください。',
  },
};

export type Slot = 'account' | 'period' | 'deadline' | 'due' | 'total' | 'balance';

/** The text, with each slot filled in the order in which it is read. */
export const fillSlots = (text: string, fill: (slot: Slot) => string): string =>
  text.replace(/\{(\w+)\}/g, (_, slot: Slot) => fill(slot));
