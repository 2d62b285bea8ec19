import { use } from 'react';
import type { Schemas } from '../api/client';
import { CallerContext } from '../session/session';
import { defineWords, useLanguage } from './words';

type Resource = Schemas['Resource'];

interface ResourceWords {
  kinds: Record<Resource['kind'], string>;
  states: Record<Resource['state'], string>;
  /** What is shown in place of a state that promises service. */
  conditions: Record<'resuming' | 'shut' | 'interrupted', string>;
}

const useStaffWords = defineWords<ResourceWords>({
  en: {
    kinds: {
      port: 'Port',
      dedicated_channel: 'Dedicated channel',
      shared_channel: 'Shared channel',
      gateway: 'Gateway',
      internet_channel: 'Internet channel',
      public_ip: 'Public addresses',
      private_site: 'Private site',
      service: 'Service',
    },
    states: {
      pending: 'Pending',
      approved: 'Approved',
      rejected: 'Rejected',
      active: 'Active',
      protection: 'Protection',
      isolated: 'Isolated',
      destroying: 'Destroying',
      destroyed: 'Destroyed',
      deleted: 'Deleted',
    },
    conditions: {
      resuming: 'Resuming',
      shut: 'Suspended by the operator',
      interrupted: 'Interrupted',
    },
  },
  'zh-CN': {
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
    states: {
      pending: '待审批',
      approved: '已批准',
      rejected: '已驳回',
      active: '运行中',
      protection: '欠费保护期',
      isolated: '已停服',
      destroying: '销毁中',
      destroyed: '已销毁',
      deleted: '已删除',
    },
    conditions: { resuming: '恢复中', shut: '已被运营方关停', interrupted: '已中断' },
  },
  ja: {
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
    states: {
      pending: '承認待ち',
      approved: '承認済み',
      rejected: '却下',
      active: '利用中',
      protection: '猶予期間',
      isolated: '停止中',
      destroying: '削除処理中',
      destroyed: '削除済み',
      deleted: '解約済み',
    },
    conditions: { resuming: '再開処理中', shut: '事業者により停止中', interrupted: '中断中' },
  },
});

/** In English, the operators' names for some states would tell a customer nothing. */
export function useResourceWords(): ResourceWords {
  const words = useStaffWords();
  const isEnglish = useLanguage() === 'en';
  if (use(CallerContext)?.role !== 'contact' || !isEnglish) return words;
  return {
    ...words,
    states: {
      ...words.states,
      protection: 'Grace period',
      isolated: 'Suspended',
      destroying: 'Being destroyed',
    },
  };
}

export const useBlockerWords = defineWords<Record<NonNullable<Resource['blockedBy']>, string>>({
  en: {
    suspension_unconfirmed: 'The network has not confirmed the suspension',
    notice_undelivered: 'No warning has been out for a full day',
    carries_live_channels: 'The port still carries live channels',
    brake: 'Held by the brake',
    paid_while_destroying: 'Paid while it was being destroyed',
    unmatched_receipt: 'An unmatched receipt may be this customer’s',
    payment_settling: 'An online payment has yet to settle',
    stale_statement: 'The last bank statement is too old',
  },
  'zh-CN': {
    suspension_unconfirmed: '网络侧尚未确认停服',
    notice_undelivered: '提醒送达尚不满一天',
    carries_live_channels: '端口上仍有在用通道',
    brake: '已被制动拦截',
    paid_while_destroying: '销毁过程中欠费已结清',
    unmatched_receipt: '有待认领来款可能属于该客户',
    payment_settling: '有一笔在线支付尚未到账',
    stale_statement: '最近的银行对账单已过旧',
  },
});

/** Why a resource outlasts its set end, and what to do about it. */
export const useEndBlockerWords = defineWords<
  Record<NonNullable<Resource['endBlockedBy']>, string>
>({
  en: {
    brake: 'It is no longer billed, and is deleted once an admin releases the brake.',
    notice_undelivered:
      'It is no longer billed, but no notice of its end has reached the customer. Correct a contact, resend the notice, or delete it yourself.',
    carries_live_channels:
      'It is no longer billed, and is deleted once its channels are gone. Delete them, or move its end.',
  },
  'zh-CN': {
    brake: '已停止计费，管理员解除制动后即会删除。',
    notice_undelivered: '已停止计费，但终止通知尚未送达客户。请更正联系人、重发通知或手动删除。',
    carries_live_channels: '已停止计费，端口上的通道全部下线后即会删除。请删除通道或调整终止时间。',
  },
});

/** A resource's kind in words. Any product is a "service", so that alone would not say which. */
export function useKindOf(): (resource: Resource) => string {
  const { kinds } = useResourceWords();
  return ({ kind, spec, product }) =>
    product?.name ?? ('product' in spec ? `${kinds[kind]} (${spec.product})` : kinds[kind]);
}
