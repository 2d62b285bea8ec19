import { Accounts, Ledger } from '@app/accounts';
import { type EntryRequest, entryRequestSchema, PostEntries } from '@app/billing';
import { mapPage, only, type PageRequest, pageRequestSchema, Transaction } from '@app/platform';
import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Caller } from '../access/permissions.js';
import { CalledBy, Endpoint, JsonBody, QueryOptions, Tx } from '../http/endpoint.js';
import { entryView, viewEntry } from './accounts.views.js';
import { pageOf } from './common.views.js';
import { entryFor } from './for-contacts.views.js';

@Controller('v1/accounts/:accountId/entries')
export class EntriesController {
  constructor(
    private readonly accounts: Accounts,
    private readonly ledger: Ledger,
    private readonly postEntries: PostEntries,
  ) {}

  @Post()
  @Endpoint('Post an entry', { needs: 'integrate', status: 201, reply: entryView })
  @ApiResponse({ status: 200, description: 'It was counted before', standardSchema: entryView })
  async post(
    @Tx() tx: Transaction,
    @Param('accountId') accountId: string,
    @JsonBody(entryRequestSchema) request: EntryRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const posting = only(await this.postEntries.post(tx, [{ accountId, ...request }]));
    if (posting.repeated) void reply.status(200);
    return viewEntry(posting.entry, posting.currency);
  }

  @Get()
  @Endpoint('Read the ledger', { needs: 'read', openToContacts: true, reply: pageOf(entryView) })
  async list(
    @CalledBy() caller: Caller,
    @Param('accountId') accountId: string,
    @QueryOptions(pageRequestSchema) page: PageRequest,
  ) {
    const { currency } = await this.accounts.get(accountId);
    return mapPage(await this.ledger.list(accountId, page), (entry) =>
      entryFor(caller, viewEntry(entry, currency)),
    );
  }
}
