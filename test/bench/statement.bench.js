import { compare } from './compare.js';
import { accountsFile } from './customers.js';
import { counted, secondsFor, timed } from './figures.js';
import { sideBySide } from './rows-written.js';
import { SIZE as TRANSFERS } from './settings.js';
import { loadSetWise } from './statement-baseline.js';

/** Ten for each account, and the last of each ten quotes no reference. */
function statementFor(references) {
  const rows = Array.from({ length: TRANSFERS }, (_, n) => {
    const text = n % 10 === 9 ? 'Network' : references[Math.floor(n / 10)];
    return `2025-12-30,+100.00,CNY,B${n},Payer ${n},${text}`;
  });
  return ['Date,Amount,Currency,Bank reference,Payer,Message', ...rows].join('\n');
}

const payers = (database) =>
  database.withService((service) =>
    service.post('/imports/accounts', accountsFile(TRANSFERS / 10)),
  );

const load = (file) => (database) =>
  database.withService(async (service) => {
    const seconds = await timed(async () => {
      const { matched } = await service.post('/bank-statements', file);
      if (matched !== TRANSFERS * 0.9) throw new Error(`${matched} were matched`);
    });
    return { rate: TRANSFERS / seconds, megabytes: await service.peakMegabytes() };
  });

const bare = (file) => async (database) => ({
  rate: TRANSFERS / (await database.withClient((client) => timed(() => loadSetWise(client, file)))),
});

export default async (rig) => {
  const template = await rig.dataSet(payers);
  const accounts = await template.sql('SELECT payment_reference FROM accounts');
  const file = statementFor(accounts.map((row) => row.payment_reference));
  const work = `A statement of ${counted(TRANSFERS)} transfers, nine in ten booked`;
  const run = () => sideBySide(rig, template, load(file), ['set-wise SQL', bare(file)]);
  await compare(rig, work, run, { show: secondsFor(TRANSFERS) });
};
