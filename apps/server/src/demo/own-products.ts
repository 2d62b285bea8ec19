import { dailyCurve } from './bundles.js';
import { instantOf, posts, type Scene } from './scene.js';
import { ENDING, OPENING } from './story.js';

export const OWN_BOOK = {
  id: 'colocation',
  name: 'Colocation and transit',
  currency: 'CNY',
  timeZone: 'Asia/Shanghai',
  smallDebt: '10.00',
  products: {
    rack: { name: 'Full rack', monthly: '6000', setupFee: '1000' },
    'cross-connect': { name: 'Cross-connect', monthly: '300' },
    transit: {
      name: 'IP transit',
      monthly: '0',
      bandwidth: { method: 'p95', direction: 'max', commitPerMbps: '20', overagePerMbps: '30' },
    },
  },
};

/** Both links are full at the same hours, so the percentile is their sum: 750 Mbps. */
const LINK_MBPS = { 'link-a': 400, 'link-b': 350 };

const measuresLinks = (id: string, at: string, from: string, days: number): Scene[] =>
  Object.entries(LINK_MBPS).map(([source, mbps]) => ({
    at,
    play(api) {
      const curve = dailyCurve(instantOf(from), days, mbps * 1.25);
      for (const sample of curve.samples) sample.outBps = Math.min(sample.outBps, mbps * 1e6);
      return api.post(`/resources/${id}-transit/bandwidth`, { ...curve, source });
    },
  }));

/** What happens to a customer who has the colocation bundle and owes February. */
export const onOwnTerms = (id: string): Scene[] => [
  posts(OPENING, `/resources/${id}-rack/terms`, {
    from: '2026-02-15',
    prices: { service: '5000' },
  }),
  ...measuresLinks(id, '02-28 23:59', '02-01 00:00', 28),
  ...measuresLinks(id, ENDING, '03-01 00:00', 3),
  // The bill is 23300.00, and a bank on the way keeps 5.00, which is carried as a small debt.
  posts('03-03 10:00', `/accounts/${id}/entries`, {
    type: 'payment',
    amount: '23295.00',
    reference: `transfer-${id}-03-03`,
  }),
  {
    at: ENDING,
    play: (api) => api.patch(`/resources/${id}-cross`, { endsAt: instantOf('04-01 00:00') }),
  },
];
