/** The refusals and warnings that staff meet in the console's forms. */
export const STAFF: Record<string, string> = {
  'This needs the permission "{permission}", which the role "{role}" lacks':
    '此操作需要“{permission}”权限，而角色“{role}”没有该权限',
  'belongs to a request that is still running': '上一次提交仍在处理中，请稍候',
  'was used for another request': '此前提交的内容已生效，请刷新页面核对',
  '"{name}" is the name of another key': '已有名为“{name}”的密钥',
  'This is the last admin key: make another one first': '这是最后一个管理员密钥，请先另建一个',
  '"{id}" is the id of another <thing>': '“{id}”已是另一个<thing>的 ID',
  'there is no account "{id}"': '找不到账户“{id}”',
  'price book': '价目表',
  key: '密钥',
  entry: '收支记录',
  'traffic record': '流量记录',
  override: '人工干预',
  mail: '邮件',
  delivery: '发送记录',
  subscription: '订阅',
  receipt: '来款',
  'tied bank account': '已关联的付款账号',
  device: '设备',
  'This service runs on the live clock, which cannot be moved': '本服务使用真实时间，不能调整时钟',
  'must not be before {now}: the clock moves forwards only': '不能早于 {now}：时钟只能向前拨',
  'must be one of the {most} months up to {month}': '须在截至 {month} 的 {most} 个月之内',

  // Accounts and money
  'an account has exactly one creator: give another contact that role to hand it over':
    '每个账户有且只有一位创建者；如需移交，请将另一位联系人设为创建者',
  "is in {currency}, and the account's currency stays {own}":
    '以 {currency} 计价，而账户的币种 {own} 不能更改',
  "counts months in {zone}, and the account's stay in {own}":
    '按 {zone} 时区划分月份，而账户的时区 {own} 不能更改',
  'The resource "{id}" is <state>: an account closes once all are gone':
    '资源“{id}”的状态为“<state>”；所有资源下线后才能关闭账户',
  'would take the balance out of range': '将使余额超出允许范围',
  '"{reference}" was used for <earlier>, with another type, amount or note':
    '“{reference}”已用于<earlier>，其类型、金额或备注与本次不同',
  'a <type> of {amount}': '一笔 {amount} 的<type>',
  payment: '收款',
  credit: '调增',
  charge: '扣费',
  refund: '退款',
  'is only for a payment': '仅适用于收款',
  'A bill’s entry cannot be reversed: make a credit note instead':
    '账单扣费不能冲正，请改为开具贷项通知单',
  'A reversal cannot be reversed: post the entry again instead':
    '冲正记录不能再次冲正，请重新登记该笔收支',
  'A credit note cannot be reversed: post a charge instead': '贷项通知单不能冲正，请改为登记扣费',
  'A write-off cannot be reversed: post a charge instead': '坏账核销不能冲正，请改为登记扣费',
  'The entry has been reversed in full': '该记录已全额冲正',
  'must be at most the {most} that remains of the entry': '不能超过该记录剩余的 {most}',
  'must be at most the {most} that remains of the bill': '不能超过该账单剩余的 {most}',
  'must be another account': '须为另一个账户',
  'is an account in {currency}, and the entry is in {other}':
    '该账户的币种为 {currency}，而此记录为 {other}',
  'has this <type> already, under "{reference}": reverse it without moving it':
    '该账户已有这笔<type>（流水号“{reference}”）：请直接冲正，不要转入',
  'was used for {number}, with another bill, amount or reason':
    '已用于 {number}，其账单、金额或原因与本次不同',
  'The account "{id}" has a payment with this reference too. If it is the same money, reverse one of them.':
    '账户“{id}”也有一笔相同流水号的收款。如属同一笔款项，请冲正其中之一。',
  'The entry with this reference has been reversed, and nothing was posted now. To post it again, give another reference.':
    '此流水号的记录已被冲正，本次未入账。如需重新登记，请换一个流水号。',
  'The account is closed, and is now in credit. If this pays a debt that was written off, post a charge for that sum.':
    '该账户已关闭，现有余额。如这笔款项用于偿还已核销的坏账，请登记等额扣费。',
  'The account cannot be rated: <fault>': '无法计算该账户的费用：<fault>',
  'Payment by {method} is not configured': '尚未配置 {method} 支付',
  'The attempt waits for nobody': '该笔支付无需处理',

  // Receipts
  '{number} is tied to the account "{id}": untie it there first':
    '{number} 已关联账户“{id}”，请先在该账户解除关联',
  'The bank took this money back: reverse its payment, and dismiss this':
    '银行已冲回这笔款项：请冲正对应的收款，再忽略此笔',
  'is an account in {currency}, and the receipt is in {other}: <advice>':
    '该账户的币种为 {currency}，而来款为 {other}：<advice>',
  'post what it is worth as a payment, and dismiss the receipt': '请按折算金额登记收款，再忽略此笔',
  'must be at most the {most} that is not booked': '不能超过尚未入账的 {most}',
  'the statement gives no whole number of the payer’s account': '对账单中没有完整的付款账号',
  'The receipt is <status>': '该笔来款<status>',
  matched: '已入账',
  dismissed: '已忽略',
  unmatched: '尚待认领',
  'The account has a payment of this sum from about that day. If it is the same money, reverse this booking and dismiss the receipt.':
    '该账户在相近日期已有一笔相同金额的收款。如属同一笔款项，请冲正本次入账并忽略此笔来款。',

  // Orders
  'An account in arrears cannot <action>: pay {owed} first':
    '账户已欠费，不能<action>：请先支付 {owed}',
  order: '订购',
  'have an order approved': '批准订单',
  'activate a resource': '开通资源',
  'enlarge a resource': '扩容',
  'A closed account cannot order: reopen it first': '账户已关闭，不能订购：请先重新启用',
  'The set-up fee of {fee} needs {short} more in balance or credit':
    '初装费为 {fee}，余额和信用额度还差 {short}',
  '"{name}" is the id of another site or network': '“{name}”已是另一个站点或网络的 ID',
  'the network "{name}" exists: leave out the topology to join it':
    '网络“{name}”已存在：如要加入，请不要选择拓扑',
  'this account has no network "{name}": give a topology to start it':
    '该账户没有网络“{name}”：如要新建，请选择拓扑',
  'only a dedicated or shared channel runs on a port': '只有独享或共享专用通道需要指定端口',
  'there is no port "{id}"': '找不到端口“{id}”',
  'the port "{id}" is not in service': '端口“{id}”不可用',
  'must be <whose> for a <kind>': '<kind>须使用<whose>',
  "another account's port": '其他账户的端口',
  "a port of the channel's own account": '本账户的端口',
  'cannot be more than the {most} Mbps of the port "{id}"': '不能超过端口“{id}”的 {most} Mbps',
  'cannot be less than the {least} Mbps of the channel "{id}"': '不能低于通道“{id}”的 {least} Mbps',
  'must be {region}, the region of the port "{id}"; name the far end in gatewayRegion':
    '须为端口“{id}”所在的地域 {region}；对端请填在网关地域中',
  'The channel "{id}" is in {region}, but its port "{port}" is in {other}. It is billed at the prices of {priced}.':
    '通道“{id}”位于 {region}，而其端口“{port}”位于 {other}。将按 {priced} 的价格计费。',
  'The port still carries live channels, such as "{id}": delete them first':
    '端口上仍有在用通道（如“{id}”），请先删除',
  'a {size} <kind> can be ordered only in {regions}':
    '{size} 的<kind>只能在以下地域订购：{regions}',
  'a channel between two regions cannot be ordered from {date} on; choose {region}, or register one that already runs with activatedAt':
    '自 {date} 起不能再订购跨地域通道；请选择 {region}，已在运行的通道请填写开通时间登记',
  'cannot <change>; order a new <kind> instead': '不能<change>，请另行订购<kind>',
  'be added later': '事后添加',
  'change from {value}': '更改（现为 {value}）',

  // Prices
  'price book "{book}" has no price for <what>': '价目表“{book}”没有此项价格：<what>',
  '<what>; choose from {choices}': '<what>。可选：{choices}',
  'the product "{id}"': '产品“{id}”',
  'the kind "<kind>"': '<kind>',
  'the region "{region}"': '地域“{region}”',
  '<kind> in {region}': '{region} 的<kind>',
  'a <kind> of {size} in {region}': '{region} 的 {size} <kind>',
  'a channel from {region} to {other}': '{region} 至 {other} 的通道',
  '{width} Mbps between two regions': '跨地域 {width} Mbps',
  '{link} sites': '{link} 站点',
  '{scenario} {link} sites of {width} Mbps': '{width} Mbps 的 {scenario} {link} 站点',
  '{routing} routing': '路由方式 {routing}',
  'the product "{id}" of price book "{book}" has no price for bandwidth':
    '价目表“{book}”中的产品“{id}”没有带宽价格',
  'cannot price the resource "{id}" ({cause})': '无法为资源“{id}”定价（{cause}）',
  'is not an item of this <kind>': '不是此资源的计费项，其类型为<kind>',
  '{date} is in a month that is already closed. Terms can change from {open} on; put an earlier bill right with a credit note':
    '{date} 所在月份已出账。条款最早可从 {open} 起变更；更早的账单请用贷项通知单更正',
  'The resource ended on {last}, before {date}': '该资源已于 {last} 终止，早于 {date}',
  'must name the change to take back, if no terms are given':
    '请填写价格或优惠比例，或指明要撤销的变更',

  // The lifecycle
  'Cannot <action> a resource that is <state>': '资源的状态为“<state>”，不能<action>',
  'Cannot change a resource that is <state>': '资源的状态为“<state>”，不能变更',
  'Cannot attach a resource that is <state>': '资源的状态为“<state>”，不能绑定接口',
  'The account has no resource in a state to <action>': '该账户没有可以<action>的资源',
  approve: '批准',
  reject: '驳回',
  activate: '开通',
  delete: '删除',
  extend: '延期',
  restore: '临时恢复',
  hold: '暂停计时',
  exempt: '豁免',
  isolate: '停服',
  suspend: '关停',
  rescue: '挽回',
  destroy: '销毁',
  'cannot be <action> on a whole account: <again> its resources one by one':
    '不能对整个账户<action>，请逐个资源<again>',
  'must be the id of the resource to destroy': '须与要销毁的资源 ID 一致',
  'Only a hold, an exemption or a suspension that still lasts can be ended':
    '只能结束仍在生效的暂停计时、豁免或关停',
  'The brake is not engaged': '制动未启用',

  // Going live
  'Nothing is cut or sent during the trial: end it first':
    '试运行期间不会停服或发送通知，请先结束试运行',
  'Nothing is sent during the trial': '试运行期间不发送通知',
  'The trial has been started before': '试运行只能进行一次，此前已经开始过',
  'No trial is running': '当前不在试运行期间',
  'It is too late for a trial: a customer has had a mail or an SMS, or a resource has been cut':
    '已无法开始试运行：已有客户收到邮件或短信，或已有资源被停服',
  'There is nothing to test: set {variables}, and restart':
    '尚未配置，无法测试：请设置 {variables} 后重启',
  'Tencent Cloud sends only approved templates, so it cannot take a test':
    '腾讯云只发送已审核的模板，因此无法发送测试短信',

  // Usage
  'No bandwidth figure of "{id}" in {month} is in doubt': '“{id}”在 {month} 没有存疑的带宽数据',
  '"{id}" is of the kind <kind>, and only these kinds have <meter>: {kinds}':
    '“{id}”的类型为<kind>，只有以下类型才有<meter>：{kinds}',
  'bandwidth samples': '带宽采样',
  'traffic records': '流量记录',
  'would give {date} more than {most} sources: name each link the same in every batch':
    '{date} 的采样来源将超过 {most} 个：同一条链路请始终使用同一名称',
  'would give {date} {count} samples, and a day holds at most {most}: send one for each interval of 1 to 5 minutes':
    '{date} 将有 {count} 个采样点，而每天最多 {most} 个：请按 1 至 5 分钟的间隔采样',
  'must be at most a day ahead of the clock, which is at {now}':
    '不能比当前时间（{now}）晚一天以上',
  'must be a finite number of bit/s from 0 to 10^15': '须在 0 至 10^15 bit/s 之间',
  '{month} is closed, and its bill stays as it is. Any difference that this usage makes will be a correction on the next bill. One in the customer’s favour counts against arrears already.':
    '{month} 已出账，原账单不变。差额将在下期账单中调整；应退给客户的部分现已抵扣欠费。',
  '<flagged> above <limit>. This usually means that a counter was sent as a rate. Such a rate is ranked as it was sent, and can hold up the bill: send the sample again in bit/s, or delete it.':
    '<flagged>超过了<limit>，通常是误将计数器读数当作速率。这样的速率仍按原值参与排序，并可能使账单暂缓：请以 bit/s 为单位重新上传，或将其删除。',
  "<flagged> outside the resource's billable days. Such usage is stored but not billed.":
    '<flagged>不在该资源的计费日期内，只保存，不计费。',
  '1 <thing> <when> is': '<when>的 1 条<thing>',
  '{count} <thing>s <when> are': '<when>的 {count} 条<thing>',
  sample: '采样',
  record: '记录',
  'on {dates}': '{dates} ',
  '<when> and {count} more': '<when>及另外 {count} 天',
  'the most that is believed of such a service': '此类服务的可信上限',
  "the channel's own bandwidth": '通道自身的带宽',
  'Samples of <source> now share a day with those of <other>, and are added to them slot by slot. If both measure the same link, delete the samples of one.':
    '<source>与<other>在同一天都有采样，将按时段相加。如两者测量的是同一条链路，请删除其中之一。',
  'the source "{name}"': '来源“{name}”',
  'the unnamed source': '未命名来源',
  "This resource's traffic of {month} is also polled from its devices. From the first polled day to the last, only the larger of the two totals is billed.":
    '该资源 {month} 的流量也从设备采集。自首个采集日至最后一个采集日，只按两者中较大的合计值计费。',

  // Messages and events
  'Cannot send a delivery again that is {status}': '该通知的当前状态（{status}）不允许重发',
  'The {channel} channel is not configured': '尚未配置 {channel} 渠道',
  'The contact has no address': '该联系人没有收件地址',
  'Another contact has the same address': '另一位联系人使用相同的地址',
  'Not an email address': '不是有效的邮箱地址',
  'Not a phone number': '不是有效的电话号码',
  'No {route} SMS template is set for {kind}': '未设置 {kind} 的 {route} 短信模板',
  'The amount has too many digits for an SMS template': '金额位数过多，短信模板无法容纳',
  'Tencent Cloud answered HTTP {status}': '腾讯云返回了 HTTP {status}',
  'A later notice has overtaken this one': '此通知已被后续通知取代',
  'There may be {most} subscriptions: delete one first': '最多只能有 {most} 个订阅，请先删除一个',
  'The subscription is disabled: enable it first': '该订阅已停用，请先启用',
  '{host} is not a public address, and GRACELINE_ALLOW_PRIVATE_WEBHOOKS is not true':
    '{host} 不是公网地址，且 GRACELINE_ALLOW_PRIVATE_WEBHOOKS 未设为 true',
  'The subscriber answered HTTP {status}': '订阅方返回了 HTTP {status}',
  'Timed out after {time} ms': '等待 {time} 毫秒后超时',
};
