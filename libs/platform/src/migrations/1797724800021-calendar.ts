import { ForwardMigration } from './forward-migration.js';

export class Calendar1797724800021 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE calendar (
      single boolean PRIMARY KEY DEFAULT true CHECK (single),
      days json NOT NULL
    );
  `;
}
