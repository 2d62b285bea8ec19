import { defineWords } from '../../../words/words';

export const useKeyWords = defineWords({
  en: {
    title: 'Keys',
    about:
      'Give each person and each system a key of its own, so that the audit log tells them apart.',
    none: 'There are no keys.',
    showRevoked: 'Show revoked keys',
    role: 'Role',
    made: 'Made',
    revoked: 'Revoked',
    yours: '(yours)',
    make: 'Make a key',
    nameRule:
      'Latin letters, digits, spaces and . _ @ -. It is shown beside all that the key does.',
    allows: {
      viewer: 'Reads everything but keys, subscriptions and the audit log.',
      integration: 'Also manages accounts, orders, payments and usage. For your own systems.',
      operator: 'Also overrides deadlines, pulls the brake, resends and reads the audit log.',
      admin: 'Also destroys at once, releases the brake and changes these settings.',
    },
    secretOf: (name: string) => `The key for ${name}`,
    revoke: 'Revoke',
    revokeOf: (name: string) => `Revoke the key “${name}”`,
    revokeEffect: 'It stops working at once, and for good.',
    revokeOwnEffect:
      'You are signed in with this key. Revoking it signs you out, and cannot be undone.',
  },
  'zh-CN': {
    title: '密钥',
    about: '请为每位人员和每个系统分别创建密钥，以便在审计日志中区分。',
    none: '没有密钥。',
    showRevoked: '显示已吊销的密钥',
    role: '角色',
    made: '创建时间',
    revoked: '吊销时间',
    yours: '（当前使用）',
    make: '创建密钥',
    nameRule: '可使用英文字母、数字、空格和 . _ @ -。该密钥的每项操作都会记录此名称。',
    allows: {
      viewer: '可查看除密钥、事件订阅和审计日志之外的所有内容。',
      integration: '还可管理账户、订单、付款和用量，供自有系统使用。',
      operator: '还可调整期限、启动制动、重发通知和查看审计日志。',
      admin: '还可立即销毁资源、解除制动和修改设置。',
    },
    secretOf: (name) => `${name} 的密钥`,
    revoke: '吊销',
    revokeOf: (name) => `吊销密钥“${name}”`,
    revokeEffect: '该密钥将立即失效，且无法恢复。',
    revokeOwnEffect: '您正在使用此密钥。吊销后将退出登录，且无法恢复。',
  },
});
