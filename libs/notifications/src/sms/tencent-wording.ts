import type { Locale } from '@app/accounts';
import { SMS_WORDING, type SmsKind } from './sms-wording.js';

/**
 * Tencent bans demands for payment, so these only state how the service stands. Each has the slots
 * of its text in `SMS_WORDING`, in the same order.
 */
export const TENCENT_WORDING: Record<SmsKind, Record<Locale, string>> = {
  bill_issued: {
    en: 'Account {account}: the bill for {period} is {total}. The balance is now {balance}.',
    'zh-CN': '您的账户（{account}）的{period}账单已生成，金额为{total}，当前余额为{balance}。',
    ja: 'アカウント（{account}）の{period}分のご利用額は{total}、現在の残高は{balance}です。',
  },
  payment_reminder: {
    en: 'Account {account}: the term of the bill for {period} ends on {deadline}. The balance is short by {due}.',
    'zh-CN': '您的账户（{account}）的{period}账单将于{deadline}到期，当前差额为{due}。',
    ja: 'アカウント（{account}）の{period}分の期日は{deadline}です。現在の不足額は{due}です。',
  },
  low_balance: {
    en: 'Account {account}: the balance is expected to be short by {due} at the next bill, on {deadline}.',
    'zh-CN': '您的账户（{account}）将于{deadline}出账，预计余额不足，差额为{due}。',
    ja: 'アカウント（{account}）は{deadline}の締めで、残高が{due}不足する見込みです。',
  },
  arrears_started: {
    en: 'Account {account}: the balance is short by {due}. If that remains so, service is suspended from {deadline}.',
    'zh-CN':
      '您的账户（{account}）余额不足，如状态不变，资源将于{deadline}起停服。当前差额为{due}。',
    ja: 'アカウント（{account}）は残高不足のため、{deadline}以降サービスが停止する予定です。不足額は{due}です。',
  },
  arrears_started_undated: {
    en: 'Account {account}: the balance is short by {due}, which may affect service.',
    'zh-CN': '您的账户（{account}）余额不足，差额为{due}，服务可能受到影响。',
    ja: 'アカウント（{account}）の残高が{due}不足しており、サービスに影響する場合があります。',
  },
  isolation_warning: {
    en: 'Account {account}: service is suspended from {deadline} if the balance is still short. It is short by {due}.',
    'zh-CN':
      '您的账户（{account}）的资源将于{deadline}起停服，此前余额补足则不受影响。当前差额为{due}。',
    ja: 'アカウント（{account}）のサービスは、残高不足が続くと{deadline}以降停止します。不足額は{due}です。',
  },
  isolated: {
    en: 'Account {account}: service is suspended while the balance is short, now by {due}. If that remains so, resources are destroyed from {deadline}.',
    'zh-CN':
      '您的账户（{account}）已停服，余额补足后自动恢复，当前差额为{due}。如状态不变，资源将于{deadline}起销毁。',
    ja: 'アカウント（{account}）のサービスは停止中です。残高不足（現在{due}）の解消で再開します。解消されない場合、{deadline}以降リソースを削除します。',
  },
  isolated_undated: {
    en: 'Account {account}: service is suspended while the balance is short, now by {due}. If that remains so, resources may be destroyed.',
    'zh-CN':
      '您的账户（{account}）已停服，余额补足后自动恢复，当前差额为{due}。如状态不变，资源可能被销毁。',
    ja: 'アカウント（{account}）のサービスは停止中です。残高不足（現在{due}）の解消で再開します。解消されない場合、リソースを削除することがあります。',
  },
  destruction_warning: {
    en: 'Account {account}: suspended resources are destroyed for good from {deadline} if the balance is still short. It is short by {due}.',
    'zh-CN':
      '您的账户（{account}）已停服的资源将于{deadline}起销毁且无法恢复，此前余额补足则予以保留。当前差额为{due}。',
    ja: 'アカウント（{account}）の停止中のリソースは、残高不足が続くと{deadline}以降削除され、復元できません。不足額は{due}です。',
  },
  destroyed: {
    en: 'Account {account}: resources have been destroyed and cannot be recovered. The balance is short by {due}.',
    'zh-CN': '您的账户（{account}）的相关资源已销毁且无法恢复，当前余额差额为{due}。',
    ja: 'アカウント（{account}）のリソースを削除しました。復元はできません。現在の不足額は{due}です。',
  },
  deadline_changed: {
    en: 'Account {account}: a service date has changed. The balance is short by {due}. If that remains so, the resources concerned are suspended or destroyed from {deadline}.',
    'zh-CN':
      '您的账户（{account}）的服务期限已调整，当前余额差额为{due}。如状态不变，相关资源将于{deadline}起停服或销毁。',
    ja: 'アカウント（{account}）の期限を変更しました。残高不足（現在{due}）が続くと、{deadline}以降、対象のリソースを停止または削除します。',
  },
  deadline_changed_undated: {
    en: 'Account {account}: a service date is on hold. Your inbox lists the resources concerned. The balance is short by {due}.',
    'zh-CN': '您的账户（{account}）的相关资源已暂停计时，详见站内信。当前余额差额为{due}。',
    ja: 'アカウント（{account}）の期限を保留しました。対象のリソースは受信箱でご確認ください。不足額は{due}です。',
  },
  arrears_cleared: {
    en: 'Account {account} is back to normal. Any suspended service resumes automatically.',
    'zh-CN': '您的账户（{account}）状态已恢复正常，如有停服中的资源，将自动恢复。',
    ja: 'アカウント（{account}）は通常の状態に戻りました。停止中のサービスがある場合は自動的に再開します。',
  },
  arrears_cleared_stopped: {
    en: 'Account {account} is back to normal, but some service stays stopped. Please contact us.',
    'zh-CN': '您的账户（{account}）状态已恢复正常，但部分服务仍未恢复，请联系我们。',
    ja: 'アカウント（{account}）は通常の状態に戻りましたが、一部のサービスは停止したままです。弊社にお問い合わせください。',
  },
  end_scheduled: SMS_WORDING.end_scheduled,
  end_cancelled: SMS_WORDING.end_cancelled,
  port_restored: SMS_WORDING.port_restored,
  port_interrupted: SMS_WORDING.port_interrupted,
};
