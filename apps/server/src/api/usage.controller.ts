import {
  type BandwidthRequest,
  bandwidthRequestSchema,
  BandwidthSlots,
  RecordBandwidth,
  RecordTraffic,
  type TrafficRequest,
  trafficRequestSchema,
} from '@app/billing';
import { periodSchema, Transaction } from '@app/platform';
import { Controller, Get, Param, Post } from '@nestjs/common';
import { Endpoint, JsonBody, MEBIBYTE, Tx } from '../http/endpoint.js';
import { bandwidthReceiptView, slotsView, trafficReceiptView, viewSlots } from './usage.views.js';

// Room for a month of 1-minute samples, however the JSON is indented.
const USAGE_LIMIT = 16 * MEBIBYTE;

@Controller('v1/resources/:resourceId')
export class UsageController {
  constructor(
    private readonly recordBandwidth: RecordBandwidth,
    private readonly recordTraffic: RecordTraffic,
    private readonly bandwidthSlots: BandwidthSlots,
  ) {}

  @Post('bandwidth')
  @Endpoint('Send bandwidth samples', { needs: 'integrate', reply: bandwidthReceiptView })
  sendBandwidth(
    @Tx() tx: Transaction,
    @Param('resourceId') id: string,
    @JsonBody(bandwidthRequestSchema, USAGE_LIMIT) request: BandwidthRequest,
  ) {
    return this.recordBandwidth.record(tx, id, request);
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
