// Files of made-up customers, which the benchmarks load through the real imports.

export const accountId = (n) => `account-${String(n).padStart(7, '0')}`;
export const portId = (n) => `port-${String(n).padStart(7, '0')}`;

const table = (header, count, row) =>
  [header, ...Array.from({ length: count }, (_, n) => row(n))].join('\n');

export const accountsFile = (count) =>
  table(
    'id,name,creatorName,creatorEmail',
    count,
    (n) => `${accountId(n)},Customer ${n},Payables,a${n}@customer.example`,
  );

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
