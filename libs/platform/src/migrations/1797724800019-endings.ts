import { ForwardMigration } from './forward-migration.js';

export class Endings1797724800019 extends ForwardMigration {
  protected readonly sql = `SELECT 1`;
}
