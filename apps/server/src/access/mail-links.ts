import { type MailAttempt, type PageLink, PageLinks } from '@app/notifications';
import { present } from '@app/platform';
import { type DynamicModule, Module } from '@nestjs/common';
import { AccessModule } from './access.module.js';
import { ContactTokens } from './contact-tokens.service.js';
import { CustomerLinks } from './customer-links.js';

/** Twice the usual 30 days from arrears to destruction, which leaves room for an extension. */
const LIFETIME_HOURS = 60 * 24;
const RETRIES_KEPT = 4;

class MailLinks implements PageLinks {
  constructor(
    private readonly tokens: ContactTokens,
    private readonly links: CustomerLinks,
  ) {}

  async issue({ deliveryId, attempt, contactId, address }: MailAttempt): Promise<PageLink | null> {
    if (this.links.publicUrl === null) return null;
    // Only hashes are stored, so a retry needs a new token. An attempt that seemed to fail may have
    // arrived all the same, so the tokens of the first attempt and of the latest few stay good.
    const slot = `${deliveryId}.${attempt === 1 ? 'first' : attempt % RETRIES_KEPT}`;
    const token = await this.tokens.issueForMail(contactId, LIFETIME_HOURS, { slot, address });
    return { url: present(this.links.to(token), 'a link'), token };
  }
}

@Module({})
export class MailLinksModule {
  static to(publicUrl: string | null): DynamicModule {
    const links = new CustomerLinks(publicUrl);
    const useFactory = (tokens: ContactTokens) => new MailLinks(tokens, links);
    return {
      module: MailLinksModule,
      global: true,
      imports: [AccessModule],
      providers: [
        { provide: PageLinks, inject: [ContactTokens], useFactory },
        { provide: CustomerLinks, useValue: links },
      ],
      exports: [PageLinks, CustomerLinks],
    };
  }
}
