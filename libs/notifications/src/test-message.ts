import type { Locale } from '@app/accounts';

/** What an admin sends to try a channel. The text fits in one SMS. */
export const TEST_MESSAGE: Record<Locale, { subject: string; text: string }> = {
  en: {
    subject: 'A test from Graceline',
    text: 'This is a test from Graceline. It concerns no account, and needs no action.',
  },
  'zh-CN': {
    subject: 'Graceline 测试消息',
    text: '这是来自 Graceline 的测试消息，与任何账户无关，无需处理。',
  },
  ja: {
    subject: 'Graceline からのテスト',
    text: 'Graceline からのテストです。どのアカウントにも関係せず、対応は不要です。',
  },
};
