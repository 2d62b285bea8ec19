import { expect, test } from 'vitest';
import { PORT } from '../support/api.js';
import { startWorld } from '../support/world.js';

test('a search follows new names and addresses, and forgets the old ones', async () => {
  const world = await startWorld();
  const found = async (...searches) => {
    const lists = searches.map((text) =>
      world.list(`/accounts?search=${encodeURIComponent(text)}`),
    );
    return (await Promise.all(lists)).map((items) => items.map(({ id }) => id).join());
  };
  await world.openAccount('other');
  await world.openAccount('acme', { name: 'Harbour' });
  await world.activate('port-1', { ...PORT, name: 'Uplink' });
  const clerk = { id: 'clerk', name: 'Clerk', role: 'finance_collaborator' };
  await world.post('/accounts/acme/contacts', { ...clerk, email: 'desk@harbour.example' });
  const before = ['HARBOUR', 'plin', 'desk@', 'acme@'];
  expect(await found(...before)).toEqual(['acme', 'acme', 'acme', 'acme']);

  await world.ok('PATCH', '/accounts/acme', {
    name: '港口',
    billTo: { legalName: 'Quay Ltd', address: '1 Bund' },
  });
  await world.ok('PATCH', '/resources/port-1', { name: 'Backbone' });
  await world.ok('PATCH', '/contacts/acme-creator', { email: 'ann@quay.example' });
  await world.ok('DELETE', '/contacts/clerk');
  expect(await found(...before)).toEqual(['', '', '', '']);
  expect(await found('港', 'quay ltd', 'bone', 'ann@')).toEqual(['acme', 'acme', 'acme', 'acme']);
});
