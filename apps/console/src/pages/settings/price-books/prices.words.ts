import { defineWords } from '../../../words/words';

export type PriceWords = ReturnType<typeof usePriceWords>;

const span = (hours: number, day: string, hour: string, plural = '') => {
  const [count, unit] = hours % 24 === 0 ? [hours / 24, day] : [hours, hour];
  return `${count} ${unit}${count === 1 ? '' : plural}`;
};

export const usePriceWords = defineWords({
  en: {
    list: (names: string[]) => names.join(', '),
    since: (what: string, month?: string) => (month ? `${what} (from ${month})` : what),
    regions: 'Regions',
    size: 'Size',
    bandwidth: 'Bandwidth',
    free: 'No charge.',
    notSold: 'Not sold',
    setupFee: 'Set-up fee, once',
    monthly: 'Monthly price',
    perGb: 'Per GB of traffic',
    perMbps: 'Monthly per Mbps (95th percentile)',
    perAddress: 'Per address, monthly',
    onlyIn: (size: string, places: string) => `${size} can be ordered only in: ${places}.`,
    floor: (mbps: number) => `At least ${mbps} Mbps is billed.`,
    validDay: (bps: number) => `A day counts if its bandwidth goes above ${bps / 1000} kbps.`,
    freeUnder: (minutes: number) => `Use for under ${minutes} minutes is free.`,
    links: { cloud: 'Cloud link', ipran: 'IP RAN', pon: 'PON' },
    scenarios: { general: 'general', video: 'video', education: 'education', medical: 'medical' },
    interpolated: 'A bandwidth between two rows is priced in proportion.',
    returnRate: (upTo: number, min: number, max: number) =>
      `Up to ${upTo} Mbps, the other direction may carry ${min} to ${max} Mbps.`,
    routings: { active_standby: 'Active and standby routing', load_sharing: 'Load sharing' },
    surcharge: (routing: string, percent: string) => `${routing} adds ${percent}%.`,
    routes: (included: number, price: string) =>
      `${included} routes are included, and each further one costs ${price} a month.`,
    surcharges: 'Surcharges',
    routeBeyond: (included: number) => `Each route beyond ${included}`,
    crossRegion: 'Channels between regions',
    tier: (from: number, below: number) => `${from} to under ${below} Mbps`,
    bothEnds: (places: string) => `Both ends must be in: ${places}.`,
    freePair: (pair: string[], before?: string) =>
      `Free between ${pair.join(' and ')}${before ? ` before ${before}` : ''}.`,
    noOrders: (date: string) => `No new orders are taken from ${date} on.`,
    item: 'Item',
    price: 'Price',
    commitPerMbps: 'Monthly per committed Mbps',
    overagePerMbps: 'Monthly per Mbps beyond',
    methods: { p95: '95th percentile', top5: 'Mean of the five highest days' },
    directions: {
      max: 'The higher of in and out',
      in: 'Inbound',
      out: 'Outbound',
      sum: 'In and out added',
    },
    measured: (method: string, direction: string) => `Measured: ${method} · ${direction}`,
    windows: (protection: number, isolation: number) =>
      `In arrears: ${span(protection, 'day', 'hour', 's')} of protection, then ${span(isolation, 'day', 'hour', 's')} of isolation.`,
    usualWindows: 'In arrears it follows the policy for services.',
    billedIsolated: 'It is billed while isolated.',
    smallDebt: (sum: string) =>
      `A shortfall of up to ${sum} is carried forward, and is no arrears.`,
  },
  'zh-CN': {
    list: (names) => names.join('、'),
    since: (what, month) => (month ? `${what}（${month} 起）` : what),
    regions: '地域',
    size: '规格',
    bandwidth: '带宽',
    free: '免费。',
    notSold: '不售卖',
    setupFee: '一次性初装费',
    monthly: '月租',
    perGb: '每 GB 流量',
    perMbps: '每 Mbps 每月（95 计费）',
    perAddress: '每个地址每月',
    onlyIn: (size, places) => `${size} 仅可在以下地域订购：${places}。`,
    floor: (mbps) => `保底带宽为 ${mbps} Mbps。`,
    validDay: (bps) => `当天带宽超过 ${bps / 1000} kbps 即计为有效天。`,
    freeUnder: (minutes) => `使用不足 ${minutes} 分钟免费。`,
    links: { cloud: '入云链路', ipran: 'IP RAN', pon: 'PON' },
    scenarios: { general: '通用', video: '视频', education: '教育', medical: '医疗' },
    interpolated: '两档之间的带宽按比例计价。',
    returnRate: (upTo, min, max) => `不超过 ${upTo} Mbps 时，反向带宽可为 ${min} 至 ${max} Mbps。`,
    routings: { active_standby: '主备路由', load_sharing: '负载分担' },
    surcharge: (routing, percent) => `${routing}加收 ${percent}%。`,
    routes: (included, price) => `含 ${included} 条路由，超出部分每条每月 ${price}。`,
    surcharges: '加收比例',
    routeBeyond: (included) => `超出 ${included} 条的每条路由`,
    crossRegion: '跨地域通道',
    tier: (from, below) => `${from} 至 ${below} Mbps（不含）`,
    bothEnds: (places) => `两端均须位于：${places}。`,
    freePair: (pair, before) =>
      `${pair.join(' 与 ')} 之间${before ? `在 ${before} 之前` : ''}免费。`,
    noOrders: (date) => `自 ${date} 起不再接受新订单。`,
    item: '计费项',
    price: '价格',
    commitPerMbps: '保底带宽每 Mbps 每月',
    overagePerMbps: '超出部分每 Mbps 每月',
    methods: { p95: '95 计费', top5: '最高五日均值' },
    directions: { max: '出入方向取较大值', in: '入方向', out: '出方向', sum: '出入方向之和' },
    measured: (method, direction) => `计量方式：${method} · ${direction}`,
    windows: (protection, isolation) =>
      `欠费后保护期 ${span(protection, '天', '小时')}，随后停服期 ${span(isolation, '天', '小时')}。`,
    usualWindows: '欠费后适用“服务”类型的策略。',
    billedIsolated: '停服期间照常计费。',
    smallDebt: (sum) => `不超过 ${sum} 的差额结转至下期，不算欠费。`,
  },
});
