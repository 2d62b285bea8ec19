import { expect } from 'vitest';
import type { World } from './world.js';

/** Holds what `statement` locks until `during` is done, so that requests can be caught half-way. */
export async function whileLocked<T>(world: World, statement: string, during: () => Promise<T>) {
  const client = await world.connect();
  try {
    await client.query(`BEGIN; ${statement}`);
    return await during();
  } finally {
    await client.end();
  }
}

export const WAITING = `pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;

export const untilWaiting = (world: World, count: number) =>
  expect.poll(() => world.sql(`SELECT FROM ${WAITING}`), { timeout: 30_000 }).toHaveLength(count);
