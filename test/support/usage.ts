import { shanghai } from './times.js';

export const GB = 1024 ** 3;

/** Five-minute samples from a Shanghai time on, at the rate that `mbpsAt` gives for each. */
export const samplesFrom = (start: string, count: number, mbpsAt: (index: number) => number) => ({
  intervalSeconds: 300,
  samples: Array.from({ length: count }, (_, index) => ({
    at: new Date(Date.parse(shanghai(start)) + index * 300_000).toISOString(),
    inBps: mbpsAt(index) * 1e6,
    outBps: 0,
  })),
});

export const trafficAt = (time: string, outBytes: number, reference = time) => ({
  records: [{ reference, at: shanghai(time), outBytes }],
});

const burstable = (name: string, method: string, direction: string) => ({
  name,
  monthly: '0',
  bandwidth: { method, direction, commitPerMbps: '0.50', overagePerMbps: '0.80' },
});

export const BURSTABLE_BOOK = {
  id: 'own',
  name: 'Own products',
  currency: 'CNY',
  timeZone: 'Asia/Shanghai',
  products: {
    transit: burstable('Transit', 'p95', 'max'),
    cdn: burstable('CDN', 'top5', 'sum'),
    rack: { name: 'Rack', monthly: '0' },
  },
};
