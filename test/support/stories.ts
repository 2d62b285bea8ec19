import { startWorld, type WorldOptions } from './world.js';

export const ISOLATE_AT = '2026-01-16 09:00';
export const DESTROY_AT = '2026-01-31 09:00';

/** `acme` has had `port-1` and owed 100.00 since 1 January, 09:00. No month closes before its end. */
export async function portInArrears(options: WorldOptions = {}) {
  const world = await startWorld({ start: '2026-01-01 09:00', ...options });
  await world.openAccount();
  await world.activate();
  await world.charge();
  return world;
}

export const NO_PROVISIONER = { GRACELINE_PROVISIONER_URL: '', GRACELINE_PROVISIONER_SECRET: '' };
