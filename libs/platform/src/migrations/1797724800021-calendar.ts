import { ForwardMigration } from './forward-migration.js';

export class Calendar1797724800021 extends ForwardMigration {
  protected readonly sql = `SELECT 1`;
}
