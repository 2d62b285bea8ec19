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
