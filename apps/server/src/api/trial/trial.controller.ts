import { Trial, TrialPreview } from '@app/lifecycle';
import { Database, type PageRequest, pageRequestSchema, Transaction } from '@app/platform';
import { Controller, Get, Post } from '@nestjs/common';
import { Endpoint, QueryOptions, Tx } from '../../http/endpoint.js';
import { previewView, trialView, viewDebtor, viewTrial } from './trial.views.js';

@Controller('v1/trial')
export class TrialController {
  constructor(
    private readonly database: Database,
    private readonly trial: Trial,
    private readonly trialPreview: TrialPreview,
  ) {}

  @Get()
  @Endpoint('Read the trial', { needs: 'read', reply: trialView })
  async read() {
    return viewTrial(await this.trial.status(this.database));
  }

  @Post('start')
  @Endpoint('Start the trial, in which nothing is sent or enforced', {
    needs: 'administer',
    reply: trialView,
  })
  async start(@Tx() tx: Transaction) {
    await this.trial.start(tx);
    return viewTrial(await this.trial.status(tx));
  }

  @Get('preview')
  @Endpoint('List who would be cut, if the trial ended now and nobody paid', {
    needs: 'read',
    reply: previewView,
  })
  async preview(@QueryOptions(pageRequestSchema) request: PageRequest) {
    const page = await this.trialPreview.debtors(request);
    return { ...page, items: page.items.map(viewDebtor) };
  }

  @Post('end')
  @Endpoint('End the trial, which starts each debtor’s windows with a notice', {
    needs: 'administer',
    reply: trialView,
  })
  async end(@Tx() tx: Transaction) {
    await this.trial.end(tx);
    return viewTrial(await this.trial.status(tx));
  }
}
