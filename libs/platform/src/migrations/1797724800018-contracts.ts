import { ForwardMigration } from './forward-migration.js';

export class Contracts1797724800018 extends ForwardMigration {
  protected readonly sql = `SELECT 1`;
}
