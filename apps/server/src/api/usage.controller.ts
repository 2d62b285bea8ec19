import {
  type BandwidthRequest,
  bandwidthRequestSchema,
  BandwidthSlots,
  RecordBandwidth,
  RecordTraffic,
  type TrafficRequest,
  trafficRequestSchema,
} from '@app/billing';
import {
  bandwidthOptionsSchema,
  ImportBandwidth,
  isBandwidthFile,
  MOST_FILE_BYTES,
} from '@app/imports';
import { invalid, periodSchema, Transaction } from '@app/platform';
import { Controller, Get, Param, Post } from '@nestjs/common';
import { ApiConsumes } from '@nestjs/swagger';
import type { z } from 'zod';
import {
  Endpoint,
  JsonBody,
  JsonOrFileBody,
  MEBIBYTE,
  QueryOptions,
  Tx,
} from '../http/endpoint.js';
import { flag } from './common.views.js';
import { bandwidthReceiptView, slotsView, trafficReceiptView, viewSlots } from './usage.views.js';

// Room for a month of 1-minute samples, however the JSON is indented.
const USAGE_LIMIT = 16 * MEBIBYTE;

const BANDWIDTH_FORMS = {
  jsonLimit: USAGE_LIMIT,
  fileLimit: MOST_FILE_BYTES,
  isFile: isBandwidthFile,
};

const bandwidthQuery = bandwidthOptionsSchema.extend({
  dryRun: flag.default(false).describe('Shows the result, and stores nothing.'),
});

@Controller('v1/resources/:resourceId')
export class UsageController {
  constructor(
    private readonly recordBandwidth: RecordBandwidth,
    private readonly importBandwidth: ImportBandwidth,
    private readonly recordTraffic: RecordTraffic,
    private readonly bandwidthSlots: BandwidthSlots,
  ) {}

  @Post('bandwidth')
  @Endpoint('Send bandwidth samples, as JSON or as a file', {
    needs: 'integrate',
    reply: bandwidthReceiptView,
  })
  @ApiConsumes('application/json', 'application/octet-stream')
  async sendBandwidth(
    @Tx() tx: Transaction,
    @Param('resourceId') id: string,
    @QueryOptions(bandwidthQuery) { dryRun, ...options }: z.infer<typeof bandwidthQuery>,
    @JsonOrFileBody(bandwidthRequestSchema, BANDWIDTH_FORMS) body: BandwidthRequest | Buffer,
  ) {
    const receipt = await tx.rehearseIf(dryRun, () => {
      if (Buffer.isBuffer(body)) return this.importBandwidth.load(tx, id, body, options);
      // Ignoring a `unit=mbps` would bill a millionth of what was meant.
      const [option] = Object.keys(options);
      if (option) throw invalid(option, 'is an option for files, and the body is JSON samples');
      return this.recordBandwidth.record(tx, id, body);
    });
    return dryRun ? { dryRun, ...receipt } : receipt;
  }

  @Post('traffic')
  @Endpoint('Send traffic records', { needs: 'integrate', reply: trafficReceiptView })
  sendTraffic(
    @Tx() tx: Transaction,
    @Param('resourceId') id: string,
    @JsonBody(trafficRequestSchema, USAGE_LIMIT) { records }: TrafficRequest,
  ) {
    return this.recordTraffic.record(tx, id, records);
  }

  @Get('bandwidth/:period')
  @Endpoint('Read a month’s 5-minute slots', {
    needs: 'read',
    openToContacts: true,
    reply: slotsView,
  })
  async readSlots(
    @Param('resourceId') id: string,
    @Param('period', { schema: periodSchema }) period: string,
  ) {
    const { month, slots } = await this.bandwidthSlots.read(id, period);
    return viewSlots(month, slots);
  }
}
