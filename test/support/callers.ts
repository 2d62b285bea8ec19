import { Api } from './api.js';

/** A client with a new key. `id` is the key's. */
export async function withKey(admin: Api, role: string, name = role) {
  const { id, key } = await admin.post('/keys', { name, role });
  return Object.assign(new Api(admin.url, key), { id });
}

export async function withToken(admin: Api, contactId = 'acme-creator', fields = {}) {
  const { token } = await admin.post(`/contacts/${contactId}/tokens`, fields);
  return new Api(admin.url, token);
}
