/** What the schemas say of a field. */
export const INPUT: Record<string, string> = {
  'is not a known field': '不是已知的字段',
  'must not be blank': '不能为空',
  'must not hold a NUL character': '不能包含 NUL 字符',
  'must be well-formed Unicode': '含有无效的 Unicode 字符',
  'must not hold line breaks or other control characters': '不能包含换行或其他控制字符',
  'must not be negative': '不能为负数',
  'must be one of {choices}': '须为以下之一：{choices}',
  'must be an ISO 4217 code such as "CNY"': '须为 ISO 4217 货币代码，例如 CNY',
  'must be a real RFC 3339 time with an offset, such as "2026-01-10T08:00:00+08:00"':
    '须为带时区的有效时间，例如 2026-01-10T08:00:00+08:00',
  'must lie in the years 1970 to 2199': '须在 1970 年至 2199 年之间',
  'must be a time zone such as "Asia/Shanghai"': '须为时区名称，例如 Asia/Shanghai',
  'must be a date such as "2026-03-15"': '须为日期，例如 2026-03-15',
  'must be a date that exists, written like "2026-02-17"': '须为有效日期，例如 2026-02-17',
  'must hold at most {most} dates': '不能超过 {most} 个日期',
  'must leave at least one day open': '每周至少保留一个工作日',
  'must be later than from': '须晚于开始时间',
  'must be in the future: it is now {now}': '须晚于当前时间（{now}）',
  'must not be in the future: it is now {now}': '不能晚于当前时间（{now}）',
  'must be a phone number, starting with + and its country code if outside {region}':
    '须为有效的电话号码；{region} 以外的号码须以 + 和国家代码开头',
  'must hold exactly one contact with the role "creator"': '须有且只有一位创建者',
  'must be ASCII letters, digits, single spaces or . _ @ -, starting with a letter or digit':
    '只能包含英文字母、数字、单个空格或 . _ @ -，并以字母或数字开头',
  'is the name of the service itself': '该名称为系统保留',
  'must be a URL such as https://example.com/events': '须为网址，例如 https://example.com/events',
  'must not hold a user name or password': '不能包含用户名或密码',
  'must name at least one type': '请至少选择一种类型',
  'must be a whole bank account number or IBAN, of 6 to 40 digits and letters':
    '须为完整的银行账号或 IBAN，由 6 至 40 位数字和字母组成',

  // Orders
  'must be a number from 0 to 100, with at most 6 decimal places':
    '须为 0 至 100 的数，最多 6 位小数',
  'cannot be false for a resource that has run since activatedAt':
    '已填写开通时间的资源不能设为不开通',
  'must be a whole number from 1 to {most}': '须为 1 至 {most} 的整数',
  'must be a whole number from 0 to 1000000': '须为 0 至 1000000 的整数',
  'must be a whole number of Mbps from 0 to {most}': '须为 0 至 {most} Mbps 的整数',
  'must be a whole number of Mbps from 1 to 1000000': '须为 1 至 1000000 Mbps 的整数',
  'must be a whole number of Mbps from 300 to 1000000': '须为 300 至 1000000 Mbps 的整数',
  'must be a whole number of addresses from 4 to 16777216': '须为 4 至 16777216 的整数',
  'must be a lower-case name such as "beijing"': '须为小写英文名称，例如 beijing',
  'must be a port size such as "1GE" or "10GE"': '须为端口规格，例如 1GE 或 10GE',
  'must be an IPv4 block such as "203.0.113.0/24"': '须为 IPv4 网段，例如 203.0.113.0/24',
  'must be an IP block such as "192.168.1.0/24"': '须为 IP 网段，例如 192.168.1.0/24',
  'must begin with the first address of its block': '须以网段的首地址开头',
  'must hold at least one block': '至少需要一个网段',
  'is required, unless cidr is given': '未填写网段时不能为空',
  'cannot be given together with count; in a change, set the other one to null':
    '网段和地址数量只能填写一项',
  'must be a telephone number such as "+86 10 5555 0100"': '须为电话号码，例如 +86 10 5555 0100',
  'is required for a customer site': '客户站点必须填写',
  'is for customer sites only': '仅适用于客户站点',
  'must be "single": only cloud and IPRAN sites can have two routes':
    '须为单路由：只有云站点和 IPRAN 站点支持双路由',
  'is for PON video sites only': '仅适用于 PON 视频站点',
  'is for PON education sites only': '仅适用于 PON 教育站点',
  'is required for BGP': '使用 BGP 时必须填写',
  'is required when a protocol is given': '选择协议后必须填写',

  // Price books
  'must have at most 10 decimal places': '最多保留 10 位小数',
  'must be from 0 to 100, with at most 4 decimal places, such as "9"':
    '须为 0 至 100 的数，最多 4 位小数，例如 9',
  'must name an item; leave it out for all': '请至少选择一个计费项；如适用于全部，则无需指定',
  'gives "{name}" a second rate for {item} from the same month':
    '“{name}”对 {item} 在同一起始月份有两个税率',
  'must be an id of letters, digits, dots, dashes or underscores, such as "rack"':
    '须由字母、数字、点、连字符或下划线组成，例如 rack',
  'must be a lower-case name such as "mainland"': '须为小写英文名称，例如 mainland',
  'must be 1000 or 1024': '须为 1000 或 1024',
  'must name at least one region': '至少需要一个地域',
  'must name two regions': '须指定两个地域',
  'must price at least one size': '至少需要为一种规格定价',
  'must hold at least one tier': '至少需要一个阶梯',
  'must hold at least one rate': '至少需要一个价格',
  'must hold at least one row; leave it out to charge nothing':
    '至少需要一行；如不收费，请省略此项',
  'must hold at least one group, unless the book has only products':
    '至少需要一个地域组，除非价目表只包含产品',
  'is the name of both a group and a region': '地域组不能与地域同名',
  'is already priced for {what} in row {row}, from the same month':
    '第 {row} 行已为 {what} 设定了同一起始月份的价格',
  '"{size}" has no price in this book': '此价目表中没有“{size}”的价格',
  '"{place}" is not a region or group of this book': '“{place}”不是此价目表的地域或地域组',
  'must not be less than minMbps, {least}': '不能小于 minMbps（{least}）',
  '"{region}" is not a region that these tiers serve': '这些阶梯不适用于地域“{region}”',
  'must differ from the other end': '两端不能相同',
  'must be more than the {before} before it: list rates in rising order':
    '须大于前一档的 {before}：请按从小到大排列',
  'must stay {value} in every version of "{book}"': '在“{book}”的所有版本中都须为 {value}',
  'must name the first month of this new version of "{book}": {month} or later':
    '请填写“{book}”新版本的起始月份：{month} 或之后',
  'must be the id of a price book in {currency}': '须为以 {currency} 计价的价目表',
};
