import { randomUUID } from 'node:crypto';
import {
  checkEach,
  conflict,
  Database,
  givenFields,
  insertNew,
  notFound,
  type Page,
  type PageRequest,
  readPage,
  type Store,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { Accounts, type LockedAccounts } from './accounts.service.js';
import { Contact } from './contact.entity.js';
import type { ContactChange, ContactDraft } from './contact.schema.js';
import { PhoneNumbers } from './phone-numbers.js';
import { requestReview } from './reviews.js';

const HAND_OVER =
  'an account has exactly one creator: give another contact that role to hand it over';

@Injectable()
export class Contacts {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly phoneNumbers: PhoneNumbers,
  ) {}

  /** The row for a draft, not yet stored. A refusal names its field below `path`. */
  build(accountId: string, draft: ContactDraft, path = ''): Contact {
    return {
      id: draft.id ?? randomUUID(),
      accountId,
      name: draft.name,
      role: draft.role,
      email: draft.email ?? null,
      phone: this.phoneNumbers.read(draft.phone, `${path}phone`),
      locale: draft.locale ?? 'en',
      removedAt: null,
    };
  }

  async add(tx: Transaction, drafts: (ContactDraft & { accountId: string })[]): Promise<Contact[]> {
    const locked = await this.accounts.lock(
      tx,
      drafts.map(({ accountId }) => accountId),
    );
    const contacts = checkEach(drafts, (draft) => {
      const account = locked.named(draft.accountId);
      if (draft.role === 'creator') throw conflict('one_creator', HAND_OVER, 'role');
      return this.build(account.id, draft);
    });
    await insertNew(tx, Contact, contacts, 'contact');
    await reviewReach(locked);
    return contacts;
  }

  /** Making a contact the creator leaves the one before as a resource collaborator. */
  async change(tx: Transaction, id: string, change: ContactChange): Promise<Contact> {
    const { contact } = await this.lockForChange(tx, id);
    const { role = contact.role } = change;
    if (contact.role === 'creator' && role !== 'creator') {
      throw conflict('one_creator', HAND_OVER, 'role');
    }
    if (contact.role !== 'creator' && role === 'creator') {
      const creator = { accountId: contact.accountId, role };
      await tx.manager.update(Contact, creator, { role: 'resource_collaborator' });
    }
    Object.assign(contact, givenFields(change));
    if (change.phone !== undefined) contact.phone = this.phoneNumbers.read(change.phone, 'phone');
    await tx.update(Contact, [contact], ['name', 'role', 'email', 'phone', 'locale']);
    return contact;
  }

  async remove(tx: Transaction, id: string): Promise<Contact> {
    const { contact, now } = await this.lockForChange(tx, id);
    if (contact.role === 'creator') throw conflict('one_creator', HAND_OVER);
    await tx.manager.update(Contact, { id }, { removedAt: now });
    return contact;
  }

  async get(id: string, store: Store = this.database): Promise<Contact> {
    const contact = await store.manager.findOneBy(Contact, { id, removedAt: IsNull() });
    if (!contact) throw notFound('contact', id);
    return contact;
  }

  ofAccounts(store: Store, accountIds: string[]): Promise<Contact[]> {
    return store.select(Contact, 'WHERE account_id = ANY($1) AND removed_at IS NULL ORDER BY id', [
      accountIds,
    ]);
  }

  list(accountId: string, page: PageRequest): Promise<Page<Contact>> {
    const query = this.database.manager.createQueryBuilder(Contact, 'c');
    return readPage(query.where({ accountId, removedAt: IsNull() }), 'id', page);
  }

  private async lockForChange(
    tx: Transaction,
    id: string,
  ): Promise<{ contact: Contact; now: Date }> {
    const { accountId } = await this.get(id, tx);
    const locked = await this.accounts.lock(tx, [accountId]);
    await reviewReach(locked);
    return { contact: await this.get(id, tx), now: locked.now };
  }
}

/** Who can be reached decides whether a destruction or a set end has to wait for a notice. */
async function reviewReach({ tx, now, all, ids }: LockedAccounts): Promise<void> {
  const ending = await tx.query<{ id: string }>(
    'SELECT account_id AS id FROM resources WHERE account_id = ANY($1) AND end_blocked_by IS NOT NULL',
    [ids],
  );
  await requestReview(
    tx,
    [...all.filter(({ arrearsSince }) => arrearsSince), ...ending].map(({ id }) => id),
    now,
  );
}
