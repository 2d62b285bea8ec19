import { Accounts } from '@app/accounts';
import { type BandwidthReceipt, checkMetered, RecordBandwidth } from '@app/billing';
import { release } from '@app/files';
import { Resources } from '@app/lifecycle';
import { type Fault, Problem, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BandwidthOptions } from './bandwidth-options.js';
import {
  type BandwidthFile,
  type BandwidthReading,
  readBandwidthFile,
} from './read-bandwidth-file.js';

@Injectable()
export class ImportBandwidth {
  constructor(
    private readonly accounts: Accounts,
    private readonly resources: Resources,
    private readonly recordBandwidth: RecordBandwidth,
  ) {}

  /** The file is read before the account is locked, so a long one holds up no payment. */
  async load(
    tx: Transaction,
    resourceId: string,
    bytes: Buffer,
    options: BandwidthOptions,
  ): Promise<BandwidthReceipt & { reading: BandwidthReading }> {
    const resource = await this.resources.get(resourceId, tx);
    checkMetered(resource, 'bandwidth samples');
    const { timeZone } = await this.accounts.get(resource.accountId, tx);
    const file = await readBandwidthFile(bytes, options, timeZone);
    if (release(bytes)) await tx.cannotRepeat();
    const { samples, reading, warnings } = file;
    try {
      const batch = { source: options.source, intervalSeconds: reading.intervalSeconds, samples };
      const receipt = await this.recordBandwidth.record(tx, resourceId, batch);
      return { ...receipt, warnings: [...warnings, ...receipt.warnings], reading };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const faults = error.faults.map((fault) => placeInFile(fault, file));
      throw new Problem(error.status, error.code, faults);
    }
  }
}

/** Turns `samples.17.at` into the row and the column that it came from. */
function placeInFile(fault: Fault, { samples, reading }: BandwidthFile): Fault {
  const row = samples.lineOf(fault.index ?? -1);
  if (row === undefined) return fault;
  const field = fault.field?.split('.').at(-1) ?? null;
  const column = reading.columns.find((one) => one.field === field)?.header;
  return { field, message: fault.message, row, column };
}
