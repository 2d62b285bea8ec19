import { ForwardMigration } from './forward-migration.js';

export class SampleSources1797724800017 extends ForwardMigration {
  protected readonly sql = `
    ALTER TABLE bandwidth_days
      ADD COLUMN source text COLLATE "C" NOT NULL DEFAULT '',
      DROP CONSTRAINT bandwidth_days_pkey,
      ADD PRIMARY KEY (resource_id, date, source);
  `;
}
