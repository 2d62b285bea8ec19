import { LIVE_STATES } from '@app/lifecycle';
import { only, type Store } from '@app/platform';
import type { DriverTest } from './driver-tests.js';
import { doneIf, statusAfter, type StepStatus } from './step.js';

const UNATTACHED_NAMED = 5;

/** Of those that may shut an interface, by their last check. */
const DEVICES = `SELECT count(*)::int AS total,
    count(*) FILTER (WHERE checked_at IS NOT NULL AND check_error IS NULL)::int AS answering,
    count(check_error)::int AS failing,
    coalesce(bool_or(check_error IS NULL AND (SELECT true FROM attachments
      WHERE device_id = d.id AND put_back_at IS NULL ORDER BY interface LIMIT 1)), false) AS enforcing
  FROM devices d WHERE NOT meter_only`;

export async function enforcementStep(
  store: Store,
  provisioner: { configured: boolean; lastTest: DriverTest | null },
) {
  const { enforcing, ...devices } = only(
    await store.query<Record<'total' | 'answering' | 'failing', number> & { enforcing: boolean }>(
      DEVICES,
    ),
  );
  const onlyDevices = !provisioner.configured && devices.total > 0;
  const unattached = onlyDevices ? await someUnattached(store) : [];
  const statuses: StepStatus[] = [
    provisioner.configured
      ? statusAfter(provisioner.lastTest)
      : doneIf(enforcing && unattached.length === 0),
    devices.failing > 0 ? 'failed' : doneIf(devices.answering === devices.total),
  ];
  const status = statuses.includes('failed') ? 'failed' : doneIf(!statuses.includes('to_do'));
  return {
    step: { status, provisioner, devices, unattached },
    enforcing:
      enforcing || (provisioner.configured && (await mayWork(store, provisioner.lastTest))),
  };
}

/** No index serves this, as every sweep would pay for one. It stops at the first few. */
async function someUnattached(store: Store): Promise<string[]> {
  const rows = await store.query<{ id: string }>(
    `SELECT id FROM resources WHERE device_id IS NULL AND state = ANY($1) LIMIT ${UNATTACHED_NAMED}`,
    [LIVE_STATES],
  );
  return rows.map(({ id }) => id).sort();
}

/** A provisioner may refuse the test's unknown resource, and yet confirm real commands. */
async function mayWork(store: Store, test: DriverTest | null): Promise<boolean> {
  if (statusAfter(test) !== 'failed') return true;
  return (await store.query('SELECT FROM command_log WHERE confirmed LIMIT 1')).length > 0;
}
