import { ForwardMigration } from './forward-migration.js';

export class MailedTokens1797724800006 extends ForwardMigration {
  protected readonly sql = `
    ALTER TABLE contact_tokens
      ADD COLUMN mail_slot text COLLATE "C" UNIQUE,
      ADD COLUMN mailed_to text;
  `;
}
