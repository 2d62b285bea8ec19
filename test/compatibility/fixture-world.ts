import { expect, onTestFinished } from 'vitest';
import { createDatabase } from '../support/database.js';
import { startMailbox } from '../support/mailbox.js';
import { startReceiver } from '../support/receiver.js';
import { ALLOW_PRIVATE } from '../support/subscriber.js';
import { World } from '../support/world.js';

/** What a fixture holds in place of an address and a secret, so that it can send nowhere else. */
export const SUBSCRIBER = { url: '<subscriber url>', secret: '<subscriber secret>' };

/** A world with a subscriber, on an empty database, whose service has not started yet. */
export async function unstartedWorld(mailboxOptions = {}) {
  const [database, mailbox, provisioner, subscriber] = await Promise.all([
    createDatabase(),
    startMailbox(mailboxOptions),
    startReceiver(),
    startReceiver(),
  ]);
  const env = {
    ...ALLOW_PRIVATE,
    GRACELINE_PUBLIC_URL: 'https://billing.operator.example',
    GRACELINE_LOG_LEVEL: 'error',
  };
  const world = new World(database.url, mailbox, provisioner, { start: '2026-01-01 09:00', env });
  onTestFinished(async () => {
    await Promise.all([mailbox.close(), provisioner.close(), subscriber.close()]);
    await world.stop();
    await database.drop();
    expect(provisioner.badSignatures + subscriber.badSignatures).toBe(0);
  });
  return Object.assign(world, { subscriber });
}

/** Starts the service with its waiting work leased, so that no retry changes what `read` sees. */
export async function startAndRead(world, read) {
  const leaseUntil = async (time) => {
    for (const table of ['enforcements', 'deliveries', 'event_deliveries']) {
      await world.sql(
        `UPDATE ${table} SET leased_until = ${time} WHERE next_attempt_at IS NOT NULL`,
      );
    }
  };
  await leaseUntil(`now() + interval '1 hour'`);
  await world.start();
  await read();
  await world.stop();
  await leaseUntil('NULL');
}
