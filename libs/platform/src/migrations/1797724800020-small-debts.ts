import { ForwardMigration } from './forward-migration.js';

export class SmallDebts1797724800020 extends ForwardMigration {
  protected readonly sql = `SELECT 1`;
}
