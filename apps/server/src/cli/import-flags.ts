import type { Command } from 'commander';
import type { ImportFlags } from './import.command.js';

const RECORDS = {
  accounts: 'accounts, each with its creator',
  contacts: 'contacts of accounts',
  resources: 'orders, or resources that already run',
  entries: 'payments, credits, charges and refunds',
  attachments: 'the interfaces that carry resources',
};

/** The service checks the values, so that the command and the API cannot differ. */
export function addImportCommands(program: Command): void {
  const parent = program.command('import').description('load a file into a running service');
  for (const [kind, holds] of Object.entries(RECORDS)) {
    const command = fileCommand(parent, kind, `load ${holds}, from CSV, TSV or xlsx`)
      .option('--ignore <headers>', 'columns to leave out, separated by commas')
      .option('--columns <pairs>', 'what headers mean, as in Payer:accountId,Sum:amount');
    if (kind === 'entries') command.option('--type <type>', 'the type of rows that name none');
  }
  fileCommand(parent, 'bank-statement', 'book incoming money from camt, MT940, OFX, CSV or xlsx')
    .alias('bank-statements')
    .option('--currency <code>', 'of a table that names none')
    .option('--ignore <headers>', 'columns to leave out, separated by commas')
    .option('--columns <pairs>', 'what headers mean, as in Posted:date,Sum:amount');
  fileCommand(parent, 'bandwidth', 'load samples from a table, Cacti, rrdtool or Prometheus')
    .requiredOption('--resource <id>', 'the channel that was measured')
    .option('--source <name>', 'the link that was measured, if the resource has several to add up')
    .option('--unit <unit>', 'bps, kbps, mbps, gbps, bytes (per interval) or bytes_per_second')
    .option('--duplicates <rule>', 'what to keep of a time with two values: max or last')
    .option('--interval-seconds <number>', 'how long each sample lasts, from 60 to 300')
    .option('--time-marks <end>', 'which end of its interval a time marks: start or end')
    .option('--time-column <name>', 'the name or position of the times')
    .option('--in-column <name>', 'the name or position of the inbound series')
    .option('--out-column <name>', 'the name or position of the outbound series');
}

const fileCommand = (parent: Command, kind: string, description: string): Command =>
  parent
    .command(kind)
    .description(description)
    .argument('<file>')
    .option('--url <address>', 'the service (default: GRACELINE_URL, or http://127.0.0.1:8720)')
    .option('--key <key>', 'an API key (default: GRACELINE_KEY, or GRACELINE_ADMIN_KEY)')
    .option('--dry-run', 'show what would happen, and change nothing')
    .option('--json', 'print the reply as JSON')
    .option('--encoding <name>', 'such as gb18030, shift_jis or windows-1252')
    .option('--delimiter <name>', 'comma, semicolon or tab')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--decimal <mark>', 'the decimal mark: point or comma')
    .option('--date-order <order>', 'how to read 03/04/2026: dmy, mdy or ymd')
    .option('--time-zone <zone>', 'of times that name none (default: the price book’s)')
    .action(async (path: string, flags: ImportFlags) =>
      (await import('./import.command.js')).importFile(kind, path, flags),
    );
