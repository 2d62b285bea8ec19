import { accountView } from '../api/accounts.views.js';
import type { ApiClient } from '../cli/api-client.js';

export const STORY_START = '2026-01-10T09:00:00+08:00';

export const CAST = [
  { id: 'aurora', name: 'Aurora Games', plot: 'pays in time', paysAt: '2026-02-05T10:30:00+08:00' },
  {
    id: 'bamboo',
    name: 'Bamboo Logistics',
    plot: 'is suspended, pays and resumes',
    paysAt: '2026-02-18T15:00:00+08:00',
  },
  { id: 'cinder', name: 'Cinder Media', plot: 'never pays, and is destroyed', paysAt: null },
];

const STORY_END = '2026-03-04T09:00:00+08:00';

/** Those who pay add enough for February, so that the next bill starts no new arrears. */
const NEXT_BILL = { type: 'payment', amount: '5000.00', reference: 'advance' };

/** Plays three customers' first unpaid bill through the HTTP API. */
export async function playStory(api: ApiClient): Promise<void> {
  for (const { id, name } of CAST) {
    const creator = { id: `${id}-creator`, name: 'Accounts payable', role: 'creator' };
    await api.post('/accounts', { id, name, contacts: [creator] });
    await api.post(`/accounts/${id}/resources`, {
      id: `${id}-port`,
      kind: 'port',
      spec: { region: 'shanghai', size: '10GE' },
      activate: true,
    });
  }
  for (const { id, paysAt } of CAST) {
    if (!paysAt) continue;
    await api.post('/clock/advance', { to: paysAt });
    const { amountToClear: amount } = await api.get(`/accounts/${id}`, accountView);
    await api.post(`/accounts/${id}/entries`, { type: 'payment', amount, reference: 'transfer' });
    await api.post(`/accounts/${id}/entries`, NEXT_BILL);
  }
  await api.post('/clock/advance', { to: STORY_END });
}
