/** A resource of a made-up customer. `on` is the suffix of its port. */
export interface Line {
  suffix: string;
  name: string;
  kind: string;
  spec: object;
  on?: string;
}

const line = (suffix: string, name: string, kind: string, spec: object, on?: string): Line => ({
  suffix,
  name,
  kind,
  spec,
  on,
});

const site = { siteType: 'customer', access: 'ipran', bandwidthMbps: 10, network: { id: 'wan' } };

/** What such customers typically buy. */
export const BUNDLES = {
  direct: [
    line('port', 'Primary uplink', 'port', { region: 'shanghai', size: '10GE' }),
    line(
      'vpc',
      'Production VPC',
      'dedicated_channel',
      { region: 'shanghai', bandwidthMbps: 1000 },
      'port',
    ),
    line('gateway', 'Cloud gateway', 'gateway', { region: 'shanghai' }),
  ],
  small: [line('port', 'Office uplink', 'port', { region: 'shenzhen', size: '1GE' })],
  hosted: [
    line('channel', 'Hosted connection', 'shared_channel', {
      region: 'shanghai',
      bandwidthMbps: 200,
    }),
  ],
  crossRegion: [
    line('port', 'Data centre uplink', 'port', { region: 'guangzhou', size: '10GE' }),
    line(
      'replica',
      'Replication to Beijing',
      'dedicated_channel',
      { region: 'guangzhou', gatewayRegion: 'beijing', bandwidthMbps: 200 },
      'port',
    ),
  ],
  internet: [
    line('transit', 'Internet transit', 'internet_channel', {
      region: 'beijing',
      bandwidthMbps: 1000,
    }),
    line('addresses', 'Public addresses', 'public_ip', { region: 'beijing', count: 16 }),
  ],
  branches: [
    line('cloud', 'Cloud hub', 'private_site', {
      siteType: 'cloud',
      bandwidthMbps: 100,
      network: { id: 'wan', topology: 'star' },
    }),
    line('branch', 'Head office', 'private_site', site),
  ],
  colocation: [
    line('rack', 'Rack A12', 'service', { product: 'rack' }),
    line('transit', 'Transit on two links', 'service', { product: 'transit', commitMbps: 500 }),
    line('cross', 'Cross-connect to the exchange', 'service', { product: 'cross-connect' }),
  ],
} satisfies Record<string, Line[]>;

/** A working day's curve, at five minutes a sample, with a fixed jitter. */
export function dailyCurve(from: string, days: number, peakMbps: number) {
  const samples = Array.from({ length: days * 288 }, (_, slot) => {
    const daylight = Math.max(0, Math.sin(((slot % 288) / 288 - 0.3) * 1.5 * Math.PI));
    const weekday = Math.floor(slot / 288) % 7 < 5 ? 1 : 0.55;
    const jitter = ((slot * 7919) % 101) / 500;
    const bps = Math.round(peakMbps * 1e6 * (0.12 + daylight * weekday * (0.7 + jitter)));
    return {
      at: new Date(Date.parse(from) + slot * 300_000).toISOString(),
      inBps: Math.round(bps / 3),
      outBps: bps,
    };
  });
  return { intervalSeconds: 300, samples };
}
