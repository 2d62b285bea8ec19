/** The refusals that a customer can meet, on their own page or at the sign-in. */
export const CUSTOMERS: Record<string, [chinese: string, japanese: string]> = {
  'The key is wrong, revoked or expired': [
    '密钥或链接有误、已撤销或已过期',
    'リンクが正しくないか、無効または期限切れです',
  ],
  'Send a key as "Authorization: Bearer KEY"': ['请先登录', 'サインインしてください'],
  'This address has sent too many wrong keys': [
    '此地址的密钥错误次数过多，请稍后重试',
    'サインインの失敗が続いています。しばらくしてからお試しください',
  ],
  'A contact’s token reaches only its own account': [
    '您只能查看自己的账户',
    'ご自身のアカウントのみご覧いただけます',
  ],
  'Too many links were asked for: try again in a minute': [
    '请求链接过于频繁，请一分钟后重试',
    'リンクのご依頼が多すぎます。1 分後にもう一度お試しください',
  ],
  'This service mails no links: ask your provider for one': [
    '本服务不通过邮件发送链接，请向您的服务商索取',
    'リンクのメール送信は行っておりません。ご契約の事業者にお問い合わせください',
  ],
  'must be one email address': [
    '须为一个有效的邮箱地址',
    '有効なメールアドレスを 1 件入力してください',
  ],
  'The database is out of reach: try again shortly': [
    '暂时无法连接数据库，请稍后重试',
    '一時的にご利用いただけません。しばらくしてからお試しください',
  ],
  'Another change holds what this one needs: try again shortly': [
    '有其他操作正在进行，请稍后重试',
    '別の処理を実行中です。しばらくしてからお試しください',
  ],
  'The request failed, and the cause is in the log': [
    '请求失败，原因已记入日志',
    'エラーが発生しました。原因はログに記録されています',
  ],
  'The connection closed before the body ended': [
    '内容尚未传完，连接已断开',
    '送信の途中で接続が切れました',
  ],
  'The body is larger than the limit of {limit} bytes': [
    '提交的内容超过了 {limit} 字节的上限',
    '送信内容が上限の {limit} バイトを超えています',
  ],

  'There is no <thing> "{id}"': ['找不到<thing>“{id}”', '<thing>「{id}」が見つかりません'],
  account: ['账户', 'アカウント'],
  contact: ['联系人', '連絡先'],
  resource: ['资源', 'リソース'],
  'bill for': ['账单', '請求書'],
  voucher: ['单据', '伝票'],
  message: ['消息', 'お知らせ'],
  'payment attempt': ['在线支付', 'オンライン決済'],
  'must be 1 to 64 letters, digits, dots, dashes or underscores, starting with a letter or digit': [
    '须为 1 至 64 个字母、数字、点、连字符或下划线，并以字母或数字开头',
    '英数字で始まる 64 文字以内の英数字、ドット、ハイフン、アンダースコアで指定してください',
  ],
  'must be a month such as "2026-01"': [
    '须为月份，例如 2026-01',
    '2026-01 の形式で年月を指定してください',
  ],

  'is required': ['不能为空', '入力してください'],
  'must be above 0': ['须大于 0', '0 より大きい値を入力してください'],
  'must be a decimal string such as "1250.50", with no sign or exponent': [
    '须为数字，例如 1250.50，不带正负号或指数',
    '1250.50 のように、符号を付けずに半角数字で入力してください',
  ],
  'must have at most 12 digits before the point': [
    '整数部分不能超过 12 位',
    '整数部は 12 桁以内で入力してください',
  ],
  '{currency} amounts have at most {digits} decimal places': [
    '{currency} 金额最多保留 {digits} 位小数',
    '{currency} の金額は小数点以下 {digits} 桁までです',
  ],
  'must be at least the {least} that is asked': [
    '不能少于已催缴的 {least}',
    'お支払いが必要な {least} 以上を入力してください',
  ],
  'is not offered to this account': [
    '此账户不支持该支付方式',
    'このアカウントではご利用いただけないお支払い方法です',
  ],
  'The payment provider did not open a checkout, and nothing was charged': [
    '支付平台未能打开付款页面，没有产生扣款',
    '決済画面を開けませんでした。お支払いは発生しておりません',
  ],
  '{count} checkouts were opened and not paid: try again within the hour': [
    '已有 {count} 笔支付发起后未完成，请稍后重试，最多需等待一小时',
    '未完了の決済が {count} 件あります。最長 1 時間ほどおいてからお試しください',
  ],
  'The payment could not be looked up: send it again': [
    '暂时无法查询该笔支付，请稍后刷新',
    '現在、お支払いの状況を確認できません。しばらくしてから再読み込みしてください',
  ],
  'Only a sandbox has the pretend checkout': [
    '仅沙盒环境支持模拟支付',
    'テスト決済はサンドボックスでのみ利用できます',
  ],
  'Only {method} can say how it ended': [
    '该笔支付的结果只能由 {method} 确认',
    'この決済の結果は {method} のみが確定できます',
  ],
};
