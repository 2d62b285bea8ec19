import { expect, onTestFinished } from 'vitest';
import { startReceiver } from './receiver.js';
import type { World } from './world.js';

export const ALLOW_PRIVATE = { GRACELINE_ALLOW_PRIVATE_WEBHOOKS: 'true' };

/** A receiver that is subscribed to the world's events. The world needs `ALLOW_PRIVATE`. */
export async function startSubscriber(world: World, fields = {}) {
  const receiver = await startReceiver();
  onTestFinished(async () => {
    await receiver.close();
    expect(receiver.badSignatures).toBe(0);
  });
  const { id, secret } = await world.post('/subscriptions', { url: receiver.url, ...fields });
  // A receiver makes its own secret. The swap works only if the one shown is the one that signs.
  await world.sql('UPDATE subscriptions SET secret = $1 WHERE secret = $2', [
    receiver.secret,
    secret,
  ]);
  const path = `/subscriptions/${id}`;
  const deliveries = (status?: string) =>
    world.list(`${path}/deliveries${status ? `?status=${status}` : ''}`);
  return Object.assign(receiver, { path, deliveries });
}
