import {
  AcceptPercentile,
  type BandwidthRequest,
  bandwidthRequestSchema,
  BandwidthSlots,
  DeleteUsage,
  RecordBandwidth,
  RecordTraffic,
  type SampleRange,
  sampleRangeSchema,
  SampleSources,
  type TrafficRequest,
  trafficRequestSchema,
} from '@app/billing';
import { MOST_FILE_BYTES } from '@app/files';
import { bandwidthOptionsSchema, ImportBandwidth, isBandwidthFile } from '@app/imports';
import { invalid, lineSchema, noteSchema, periodSchema, Transaction } from '@app/platform';
import { Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiConsumes } from '@nestjs/swagger';
import { z } from 'zod';
import { flag } from '../../http/common.views.js';
import { Endpoint, JsonBody, JsonOrFileBody, QueryOptions, Tx } from '../../http/endpoint.js';
import { MEBIBYTE } from '../../http/mebibyte.js';
import {
  acceptanceView,
  bandwidthReceiptView,
  deletionView,
  slotsView,
  sourcesView,
  trafficReceiptView,
  viewSlots,
} from './usage.views.js';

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

const acceptanceSchema = z.strictObject({ reason: noteSchema });

@Controller('v1/resources/:resourceId')
export class UsageController {
  constructor(
    private readonly recordBandwidth: RecordBandwidth,
    private readonly importBandwidth: ImportBandwidth,
    private readonly recordTraffic: RecordTraffic,
    private readonly bandwidthSlots: BandwidthSlots,
    private readonly sampleSources: SampleSources,
    private readonly deleteUsage: DeleteUsage,
    private readonly acceptPercentile: AcceptPercentile,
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
      const { source = body.source, ...forFiles } = options;
      const [option] = Object.keys(forFiles);
      if (option) throw invalid(option, 'is an option for files, and the body is JSON samples');
      if (body.source && body.source !== source) {
        throw invalid('source', 'is one in the query and another in the body');
      }
      return this.recordBandwidth.record(tx, id, { ...body, source });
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
    return viewSlots(await this.bandwidthSlots.read(id, period));
  }

  @Get('bandwidth/:period/sources')
  @Endpoint('List the sources of a month’s samples', { needs: 'read', reply: sourcesView })
  async readSources(
    @Param('resourceId') id: string,
    @Param('period', { schema: periodSchema }) period: string,
  ) {
    return { period, sources: await this.sampleSources.read(id, period) };
  }

  @Delete('bandwidth')
  @Endpoint('Delete the samples of a range of time', { needs: 'integrate', reply: deletionView })
  deleteSamples(
    @Tx() tx: Transaction,
    @Param('resourceId') id: string,
    @QueryOptions(sampleRangeSchema) range: SampleRange,
  ) {
    return this.deleteUsage.samples(tx, id, range);
  }

  @Delete('traffic/:reference')
  @Endpoint('Delete a traffic record', { needs: 'integrate', reply: deletionView })
  deleteRecord(
    @Tx() tx: Transaction,
    @Param('resourceId') id: string,
    @Param('reference', { schema: lineSchema() }) reference: string,
  ) {
    return this.deleteUsage.record(tx, id, reference);
  }

  @Post('bandwidth/:period/accept')
  @Endpoint('Accept a bandwidth figure that is in doubt', {
    needs: 'operate',
    reply: acceptanceView,
  })
  accept(
    @Tx() tx: Transaction,
    @Param('resourceId') id: string,
    @Param('period', { schema: periodSchema }) period: string,
    @JsonBody(acceptanceSchema) { reason }: z.infer<typeof acceptanceSchema>,
  ) {
    return this.acceptPercentile.accept(tx, id, period, reason);
  }
}
