// Files of made-up customers, which the benchmarks load through the real imports.

export const accountId = (n) => `account-${String(n).padStart(7, '0')}`;
export const portId = (n) => `port-${String(n).padStart(7, '0')}`;

export const table = (header, count, row) =>
  [header, ...Array.from({ length: count }, (_, n) => row(n))].join('\n');

export const accountsFile = (count, priceBook = '') =>
  table(
    'id,name,creatorName,creatorEmail,priceBook',
    count,
    (n) => `${accountId(n)},Customer ${n},Payables,a${n}@customer.example,${priceBook}`,
  );

export const TAX = { name: 'VAT', percent: '6' };

/** Gives the operator's details, and returns the id of a copy of the default book with a tax. */
export async function addTaxedBook(service) {
  await service.call('PUT', '/operator', {
    name: 'Example Networks',
    address: '1 Example Road\nShanghai',
    taxId: '91310000MA1K000000',
    email: 'billing@operator.example',
    howToPay: { CNY: 'Bank of Example\nAccount 6222 0000 1111' },
  });
  const book = await service.call('GET', '/price-books/direct-connect-2025');
  return (await service.post('/price-books', { ...book, id: 'taxed', taxes: [TAX] })).id;
}

/** Ten to an account. */
export const portsFile = (count) =>
  table(
    'accountId,id,name,kind,region,size,activatedAt',
    count,
    (n) =>
      `${accountId(Math.floor(n / 10))},${portId(n)},Uplink ${n},port,beijing,10GE,2025-06-01 08:00`,
  );

export const entriesFile = (count, type, accounts = count) =>
  table(
    'accountId,type,amount,reference',
    count,
    (n) => `${accountId(n % accounts)},${type},100.00,${type}-${n}`,
  );

export const channelId = (n) => `channel-${String(n).padStart(7, '0')}`;

/** Cross-region channels, one to an account. */
export const channelsFile = (count) =>
  table(
    'accountId,id,kind,region,gatewayRegion,bandwidthMbps,activatedAt',
    count,
    (n) =>
      `${accountId(n)},${channelId(n)},dedicated_channel,guangzhou,beijing,1000,2022-01-01 08:00`,
  );

/** All of January 2026 in Shanghai, at five minutes a sample. */
export const SAMPLES = Array.from({ length: 31 * 288 }, (_, slot) => ({
  at: new Date(Date.UTC(2025, 11, 31, 16, slot * 5)).toISOString(),
  inBps: (slot * 7_919_003) % 80_000_000,
  outBps: (slot * 6_700_417) % 90_000_000,
}));

export const MONTH_END = '2026-01-31T16:00:00Z';

/** Sends each channel a month of samples, from two clients. */
export async function sendSamples(service, from, to) {
  const body = JSON.stringify({ intervalSeconds: 300, samples: SAMPLES });
  let next = from;
  const client = async () => {
    while (next < to) await service.post(`/resources/${channelId(next++)}/bandwidth`, body);
  };
  await Promise.all([client(), client()]);
}
