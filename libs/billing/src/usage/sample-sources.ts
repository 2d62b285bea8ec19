import { Resources } from '@app/lifecycle';
import { Database } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { checkMetered } from './metered-kinds.js';
import { countSql } from './packed-samples.js';

/** What one source has sent for a month. */
export interface SampleSource {
  /** Null for the unnamed one. */
  source: string | null;
  samples: number;
  firstDate: string;
  lastDate: string;
}

@Injectable()
export class SampleSources {
  constructor(
    private readonly database: Database,
    private readonly resources: Resources,
  ) {}

  async read(resourceId: string, period: string): Promise<SampleSource[]> {
    checkMetered(await this.resources.get(resourceId), 'bandwidth samples');
    return this.database.query<SampleSource>(
      `SELECT nullif(t.source, '') AS source, sum(${countSql('samples')})::int AS samples,
         min(date) AS "firstDate", max(date) AS "lastDate"
       FROM bandwidth_days t WHERE resource_id = $1 AND date BETWEEN $2 || '-01' AND $2 || '-31'
       GROUP BY t.source ORDER BY t.source`,
      [resourceId, period],
    );
  }
}
