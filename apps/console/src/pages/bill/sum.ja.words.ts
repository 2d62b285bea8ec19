import { isRaisedToFloor } from './basis';
import { figure, hours, mbps } from './figures';
import { listRuns, sizeOf, type SumWording } from './sum-wording';

const DIRECTIONS = {
  max: '受信と送信の大きい方',
  in: '受信',
  out: '送信',
  sum: '受信と送信の合計',
};

export const ja: SumWording = {
  items: {
    occupancy: '月額料金',
    traffic: '送信データ転送料',
    bandwidth_p95: '帯域料金（95 パーセンタイル）',
    addresses: 'パブリック IP アドレス料金',
    network: 'サイト月額料金',
    routes: '追加ルート料金',
    service: '月額料金',
    commitment: 'コミット帯域料金',
    overage: '超過帯域料金',
  },
  sums: {
    occupancy: (b, money) => [
      `${sizeOf(b)}（月額 ${money(b.unitPrice)}）の、${b.daysInMonth} 日のうち ${b.days} 日分の料金です。`,
    ],
    traffic: (b, money) => [
      `送信量は ${figure(b.quantity)} GB、単価は 1 GB あたり ${money(b.unitPrice)} です。`,
      `1 MB 未満は切り捨て、1 GB は ${figure(b.unitBase)} MB として計算しております。受信は無料です。`,
    ],
    bandwidth_p95: (b, money) => [
      `5 分ごとの${b.slotValue === 'peak' ? '最大値' : '平均値'} ${figure(b.slots)} 件のうち、上位 5%（${figure(b.slots - b.rank)} 件）を除いた最大値は ${mbps(b.measuredMbps)} でした。`,
      isRaisedToFloor(b) && `最低利用帯域を下回るため、${mbps(b.floorMbps)} でご請求いたします。`,
      b.tier &&
        !b.listUnitPrice &&
        `全量に ${mbps(b.tier.fromMbps)} 以上 ${mbps(b.tier.belowMbps)} 未満の単価を適用しております。`,
      `単価は 1 Mbps あたり月額 ${money(b.unitPrice)} で、${b.daysInMonth} 日のうち ${figure(b.validDayAboveBps / 1000)} kbps を超える通信があった ${b.validDays} 日分が対象です。`,
    ],
    addresses: (b, money) => [
      `アドレス ${figure(b.quantity)} 個${b.spec.cidr ? `（${b.spec.cidr}）` : ''}、1 個あたり月額 ${money(b.unitPrice)} で、${hours(b.secondsInMonth)} 時間のうち ${hours(b.billedSeconds)} 時間分の料金です。`,
    ],
    network: ({ rates: [low, high], ...b }, money) => [
      `${sizeOf(b)}（月額 ${money(b.unitPrice)}）の、${b.daysInMonth} 日のうち ${b.days} 日分の料金です。`,
      low &&
        high &&
        `料金表の ${mbps(low.mbps)}（${money(low.monthly)}）と ${mbps(high.mbps)}（${money(high.monthly)}）の間で按分しております。`,
      Number(b.routingSurchargePercent) > 0 &&
        `月額には冗長構成の割増 ${b.routingSurchargePercent}% が含まれます。`,
    ],
    routes: (b, money) => [
      `当月のルート数は最大 ${b.highestRoutes} 件で、うち ${b.includedRoutes} 件は月額料金に含まれます。`,
      `超過分の ${b.quantity} 件は 1 件あたり ${money(b.unitPrice)} ${b.outOfDays ? 'です' : 'で、日割りはいたしません'}。`,
    ],
    service: (b, money) => [
      `${b.productName} × ${figure(b.quantity)}（月額単価 ${money(b.unitPrice)}）の、${b.daysInMonth} 日のうち ${b.days} 日分の料金です。`,
    ],
    commitment: (b, money) => [
      `コミット帯域 ${mbps(b.quantity)} は、測定値にかかわらずご請求いたします。`,
      `単価は 1 Mbps あたり月額 ${money(b.unitPrice)} で、${b.daysInMonth} 日のうち ${b.days} 日分が対象です。`,
    ],
    overage: (b, money) => [
      `5 分ごとの平均値（${DIRECTIONS[b.direction]}）${figure(b.slots)} 件をもとに計算しております。`,
      b.method === 'p95'
        ? `上位 5%（${figure(b.slots - b.rank)} 件）を除いた最大値は ${mbps(b.measuredMbps)} でした。`
        : `各日の 5 番目に高い値のうち、上位 ${b.topDays.length} 日の平均は ${mbps(b.measuredMbps)} でした（${b.topDays.map((day) => `${day.date}：${mbps(day.mbps)}`).join('、')}）。`,
      Number(b.quantity) > 0
        ? `ご契約の帯域 ${mbps(b.commitMbps)} を超えた ${mbps(b.quantity)} について、1 Mbps あたり月額 ${money(b.unitPrice)} で、${b.daysInMonth} 日のうち ${b.days} 日分をご請求いたします。`
        : `ご契約の帯域 ${mbps(b.commitMbps)} 以内のため、追加の料金はございません。`,
    ],
  },
  doubts: ({ slotsAboveBandwidth = 0, ...b }) => [
    b.sampledSlots < b.slots &&
      `測定値があるのは全体の ${b.coveragePercent}% で、残りは 0 として扱っております。`,
    slotsAboveBandwidth > 0 &&
      `${figure(slotsAboveBandwidth)} 件がご契約の帯域を超えており、測定の誤りの可能性がございます。`,
  ],
  dates: (runs) => `対象日：${listRuns(runs, '～', '、')}`,
  discount: (percent) => `${percent}% の割引を適用しております。`,
  ownPrice: (list) => `単価はご契約の価格です（定価は ${list}）。`,
  termsChanged: (days, outOf) =>
    `月の途中でご契約条件が変わったため、対象 ${outOf} 日のうち、この条件の ${days} 日分を記載しております。`,
  measuredOnce: '測定値は月全体のもので、ここでは該当する日数分のみをご請求いたします。',
  correctionOf: (item, month) => `${month}分の精算：${item}`,
  correction: (month, billed, rerated) =>
    `${month}分のご利用量がご請求後に更新されたため、再計算後の ${rerated} とご請求済みの ${billed} との差額を精算いたします。`,
  sum: '計算式：',
  newSum: '再計算：',
  difference: '差額：',
  space: '',
};
