import { ForwardMigration } from './forward-migration.js';

export class ProductPolicies1797724800022 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE product_policies (
      price_book text COLLATE "C" NOT NULL,
      at timestamptz NOT NULL,
      policies jsonb NOT NULL,
      PRIMARY KEY (price_book, at)
    );
  `;
}
