import { idSchema, notFound, problem, type Store } from '@app/platform';
import type { PathIds } from '../http/endpoint.js';
import type { ContactCaller } from './permissions.js';

/** What is not the contact's own is refused in the very words of what does not exist. */
export async function demandOwn(
  store: Store,
  contact: ContactCaller,
  { accountId, contactId, resourceId }: PathIds,
): Promise<void> {
  if (!accountId && !contactId && !resourceId) {
    throw problem(403, 'forbidden', 'A contact’s token reaches only its own account');
  }
  if (accountId && accountId !== contact.accountId) throw notFound('account', accountId);
  if (contactId && contactId !== contact.id) throw notFound('contact', contactId);
  if (resourceId && !(await owns(store, contact, resourceId))) {
    throw notFound('resource', resourceId);
  }
}

async function owns(store: Store, contact: ContactCaller, resourceId: string): Promise<boolean> {
  if (!idSchema.safeParse(resourceId).success) return false;
  const found = await store.query('SELECT FROM resources WHERE id = $1 AND account_id = $2', [
    resourceId,
    contact.accountId,
  ]);
  return found.length > 0;
}
