import { Database } from '@app/platform';
import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { Endpoint } from '../http/endpoint.js';

const healthView = z.object({ status: z.literal('ok') });

@Controller()
export class HealthController {
  constructor(private readonly database: Database) {}

  @Get('healthz')
  @Endpoint('The process is up', { needs: 'nothing', reply: healthView })
  alive() {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Endpoint('The database answers', { needs: 'nothing', reply: healthView })
  async ready() {
    await this.database.query('SELECT 1');
    return { status: 'ok' };
  }
}
