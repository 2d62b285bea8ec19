import { isRaisedToFloor } from './basis';
import { figure, hours, mbps } from './figures';
import { listRuns, sizeOf, type SumWording } from './sum-wording';

const DIRECTIONS = {
  max: 'the greater of inbound and outbound',
  in: 'inbound traffic',
  out: 'outbound traffic',
  sum: 'inbound and outbound together',
};

export const en: SumWording = {
  items: {
    occupancy: 'Monthly fee',
    traffic: 'Outbound traffic',
    bandwidth_p95: 'Bandwidth, 95th percentile',
    addresses: 'Public addresses',
    network: 'Site fee',
    routes: 'Extra routes',
    service: 'Monthly fee',
    commitment: 'Committed bandwidth',
    overage: 'Bandwidth beyond the commitment',
  },
  sums: {
    occupancy: (b, money) => [
      `${sizeOf(b)} at ${money(b.unitPrice)} a month, for ${b.days} of the month’s ${b.daysInMonth} days.`,
    ],
    traffic: (b, money) => [
      `${figure(b.quantity)} GB sent, at ${money(b.unitPrice)} per GB.`,
      `Traffic is counted in whole MB, ${figure(b.unitBase)} to the GB. Inbound traffic is free.`,
    ],
    bandwidth_p95: (b, money) => [
      `The ${b.slotValue === 'peak' ? 'peak' : 'average'} rate was taken for each of ${figure(b.slots)} five-minute slots.`,
      `With the busiest 5% (${figure(b.slots - b.rank)}) set aside, the highest was ${mbps(b.measuredMbps)}.`,
      isRaisedToFloor(b) && `That is below the minimum, so ${mbps(b.floorMbps)} is billed.`,
      b.tier &&
        !b.listUnitPrice &&
        `All of it is priced in the tier from ${figure(b.tier.fromMbps)} to under ${mbps(b.tier.belowMbps)}.`,
      `The price is ${money(b.unitPrice)} per Mbps a month, for the ${b.validDays} of ${b.daysInMonth} days with traffic above ${figure(b.validDayAboveBps / 1000)} kbps.`,
    ],
    addresses: (b, money) => [
      `${figure(b.quantity)} addresses${b.spec.cidr ? ` (${b.spec.cidr})` : ''} at ${money(b.unitPrice)} each a month, held for ${hours(b.billedSeconds)} of the month’s ${hours(b.secondsInMonth)} hours.`,
    ],
    network: ({ rates: [low, high], ...b }, money) => [
      `${sizeOf(b)} at ${money(b.unitPrice)} a month, for ${b.days} of the month’s ${b.daysInMonth} days.`,
      low &&
        high &&
        `The price is worked out in proportion between the listed ${mbps(low.mbps)} (${money(low.monthly)}) and ${mbps(high.mbps)} (${money(high.monthly)}).`,
      Number(b.routingSurchargePercent) > 0 &&
        `A surcharge of ${b.routingSurchargePercent}% for redundant routing is included.`,
    ],
    routes: (b, money) => [
      `The site had up to ${b.highestRoutes} routes, and its fee covers ${b.includedRoutes}.`,
      `That leaves ${b.quantity} at ${money(b.unitPrice)} each${b.outOfDays ? '' : ', charged for the whole month'}.`,
    ],
    service: (b, money) => [
      `${figure(b.quantity)} × ${b.productName} at ${money(b.unitPrice)} a month, for ${b.days} of the month’s ${b.daysInMonth} days.`,
    ],
    commitment: (b, money) => [
      `${mbps(b.quantity)} is committed, and billed whatever was measured.`,
      `The price is ${money(b.unitPrice)} per Mbps a month, for ${b.days} of the month’s ${b.daysInMonth} days.`,
    ],
    overage: (b, money) => [
      `The average rate was taken for each of ${figure(b.slots)} five-minute slots, counting ${DIRECTIONS[b.direction]}.`,
      b.method === 'p95'
        ? `With the busiest 5% (${figure(b.slots - b.rank)}) set aside, the highest was ${mbps(b.measuredMbps)}.`
        : `Each day counts at its fifth-highest slot. The highest days average ${mbps(b.measuredMbps)}: ${b.topDays.map((day) => `${mbps(day.mbps)} on ${day.date}`).join(', ')}.`,
      Number(b.quantity) > 0
        ? `That is ${mbps(b.quantity)} beyond the commitment of ${mbps(b.commitMbps)}, at ${money(b.unitPrice)} per Mbps a month, for ${b.days} of the month’s ${b.daysInMonth} days.`
        : `That is within the commitment of ${mbps(b.commitMbps)}, so nothing is added.`,
    ],
  },
  doubts: ({ slotsAboveBandwidth = 0, ...b }) => [
    b.sampledSlots < b.slots &&
      `${b.coveragePercent}% of the slots were measured; the rest count as zero.`,
    slotsAboveBandwidth > 0 &&
      `The rate was above the channel’s own bandwidth in ${figure(slotsAboveBandwidth)} of the slots, which may be a fault in measuring.`,
  ],
  dates: (runs) => `Billed days: ${listRuns(runs, ' to ', ', ')}`,
  discount: (percent) => `A discount of ${percent}% is taken off.`,
  ownPrice: (list) => `The unit price is the contract’s; the list price is ${list}.`,
  termsChanged: (days, outOf) =>
    `The terms changed during the month, and these held for ${days} of the ${outOf} billed days.`,
  measuredOnce:
    'The measured figure is the whole month’s, and only those days’ share is charged here.',
  correctionOf: (item, month) => `Correction for ${month}: ${item}`,
  correction: (month, billed, rerated) =>
    `Usage for ${month} changed after it was billed. It now comes to ${rerated}, and ${billed} was already charged, so this line is the difference.`,
  sum: 'Sum: ',
  newSum: 'New sum: ',
  difference: 'Difference: ',
  space: ' ',
};
