import { ForwardMigration } from './forward-migration.js';

export class SampleSources1797724800017 extends ForwardMigration {
  protected readonly sql = `SELECT 1`;
}
