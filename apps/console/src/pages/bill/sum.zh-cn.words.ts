import { isRaisedToFloor } from './basis';
import { figure, hours, mbps } from './figures';
import { listRuns, sizeOf, type SumWording } from './sum-wording';

const DIRECTIONS = {
  max: '入、出方向中的较大者',
  in: '入方向',
  out: '出方向',
  sum: '入、出方向之和',
};

export const zhCN: SumWording = {
  items: {
    occupancy: '月租费',
    traffic: '出方向流量费',
    bandwidth_p95: '带宽费（月 95 计费）',
    addresses: '公网 IP 费',
    network: '站点月租费',
    routes: '超额路由费',
    service: '月租费',
    commitment: '保底带宽费',
    overage: '超出保底的带宽费',
  },
  sums: {
    occupancy: (b, money) => [
      `规格 ${sizeOf(b)}，每月 ${money(b.unitPrice)}；当月共 ${b.daysInMonth} 天，计费 ${b.days} 天。`,
    ],
    traffic: (b, money) => [
      `出方向流量 ${figure(b.quantity)} GB，每 GB ${money(b.unitPrice)}。`,
      `不足 1 MB 的部分不计，1 GB 按 ${figure(b.unitBase)} MB 换算；入方向流量免费。`,
    ],
    bandwidth_p95: (b, money) => [
      `每 5 分钟取一个${b.slotValue === 'peak' ? '峰值' : '平均值'}，共 ${figure(b.slots)} 个点。`,
      `去掉最高的 5%（${figure(b.slots - b.rank)} 个）后，最高值为 ${mbps(b.measuredMbps)}。`,
      isRaisedToFloor(b) && `该值低于保底带宽，因此按 ${mbps(b.floorMbps)} 计费。`,
      b.tier &&
        !b.listUnitPrice &&
        `全部带宽按 ${figure(b.tier.fromMbps)}（含）至 ${mbps(b.tier.belowMbps)}（不含）档计价。`,
      `单价为每 Mbps 每月 ${money(b.unitPrice)}；当月共 ${b.daysInMonth} 天，按带宽超过 ${figure(b.validDayAboveBps / 1000)} kbps 的 ${b.validDays} 个有效天计费。`,
    ],
    addresses: (b, money) => [
      `${figure(b.quantity)} 个地址${b.spec.cidr ? `（${b.spec.cidr}）` : ''}，每个每月 ${money(b.unitPrice)}；当月共 ${hours(b.secondsInMonth)} 小时，占用 ${hours(b.billedSeconds)} 小时。`,
    ],
    network: ({ rates: [low, high], ...b }, money) => [
      `速率 ${sizeOf(b)}，每月 ${money(b.unitPrice)}；当月共 ${b.daysInMonth} 天，计费 ${b.days} 天。`,
      low &&
        high &&
        `价格在价目表的 ${mbps(low.mbps)}（${money(low.monthly)}）与 ${mbps(high.mbps)}（${money(high.monthly)}）两档之间按比例折算。`,
      Number(b.routingSurchargePercent) > 0 &&
        `月租已含 ${b.routingSurchargePercent}% 的双路由附加费。`,
    ],
    routes: (b, money) => [
      `当月路由最多时为 ${b.highestRoutes} 条，月租已含 ${b.includedRoutes} 条。`,
      `超出的 ${b.quantity} 条每条 ${money(b.unitPrice)}${b.outOfDays ? '' : '，按整月收取'}。`,
    ],
    service: (b, money) => [
      `${b.productName} × ${figure(b.quantity)}，每份每月 ${money(b.unitPrice)}；当月共 ${b.daysInMonth} 天，计费 ${b.days} 天。`,
    ],
    commitment: (b, money) => [
      `保底带宽为 ${mbps(b.quantity)}，无论实际用量多少均按此计费。`,
      `单价为每 Mbps 每月 ${money(b.unitPrice)}；当月共 ${b.daysInMonth} 天，计费 ${b.days} 天。`,
    ],
    overage: (b, money) => [
      `每 5 分钟取一个平均值，按${DIRECTIONS[b.direction]}计，共 ${figure(b.slots)} 个点。`,
      b.method === 'p95'
        ? `去掉最高的 5%（${figure(b.slots - b.rank)} 个）后，最高值为 ${mbps(b.measuredMbps)}。`
        : `每天取第 5 高的点，最高的 ${b.topDays.length} 天平均为 ${mbps(b.measuredMbps)}：${b.topDays.map((day) => `${day.date} 为 ${mbps(day.mbps)}`).join('、')}。`,
      Number(b.quantity) > 0
        ? `超出保底带宽（${mbps(b.commitMbps)}）${mbps(b.quantity)}，单价为每 Mbps 每月 ${money(b.unitPrice)}；当月共 ${b.daysInMonth} 天，计费 ${b.days} 天。`
        : `未超出保底带宽（${mbps(b.commitMbps)}），不另收费。`,
    ],
  },
  doubts: ({ slotsAboveBandwidth = 0, ...b }) => [
    b.sampledSlots < b.slots && `${b.coveragePercent}% 的点有采样数据，其余按 0 计。`,
    slotsAboveBandwidth > 0 &&
      `有 ${figure(slotsAboveBandwidth)} 个点超过通道自身带宽，采样可能有误。`,
  ],
  dates: (runs) => `计费日期：${listRuns(runs, ' 至 ', '、')}`,
  discount: (percent) => `已优惠 ${percent}%。`,
  ownPrice: (list) => `该单价为合同价，目录价为 ${list}。`,
  termsChanged: (days, outOf) => `当月合同条款有变更，${outOf} 个计费日中有 ${days} 天适用本条款。`,
  measuredOnce: '计量值按整月统计，此处只收取这些天的份额。',
  correctionOf: (item, month) => `${month}调账：${item}`,
  correction: (month, billed, rerated) =>
    `${month}的用量在出账后有变动，重新计算为 ${rerated}，此前已收取 ${billed}，本项为两者的差额。`,
  sum: '算式：',
  newSum: '重新计算：',
  difference: '差额：',
  space: '',
};
