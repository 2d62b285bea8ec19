// The rows that an isolation writes, as bare SQL with no rules and no checks.

const STEPS = (which) => [
  `UPDATE resources SET state = 'isolated', isolated_at = isolate_at,
     warn_at = destroy_at - interval '72 hours', due_at = destroy_at - interval '72 hours' WHERE ${which('id')}`,
  `INSERT INTO transitions (resource_id, account_id, at, "from", "to", cause, actor, billed)
   SELECT id, account_id, isolate_at, 'protection', 'isolated', 'arrears', 'system', false FROM resources WHERE ${which('id')}`,
  `UPDATE enforcements SET desired = 'suspended', desired_at = now(), cause = 'arrears', sequence = sequence + 1,
     command_id = gen_random_uuid(), next_attempt_at = now(), attempts = 0 WHERE ${which('resource_id')}`,
];

const NOTICES = (which) => `
  WITH notice AS (
    INSERT INTO notices (id, account_id, type, at, resource_ids, facts)
    SELECT gen_random_uuid(), account_id, 'isolated', now(), jsonb_agg(id), json_build_object('resources',
      json_agg(json_build_object('id', id, 'name', name, 'kind', kind, 'isolateAt', null, 'destroyAt', destroy_at)))
    FROM resources WHERE ${which} GROUP BY account_id RETURNING id, account_id)
  INSERT INTO deliveries (notice_id, account_id, contact_id, channel, address, status, next_attempt_at, attempts)
  SELECT n.id, n.account_id, c.id, channel, c.email, status, CASE WHEN status = 'pending' THEN now() END, 0
  FROM notice n JOIN contacts c USING (account_id),
    (VALUES ('inbox', 'sent'), ('email', 'pending'), ('sms', 'skipped')) AS channels (channel, status)`;

export async function setWise(client) {
  for (const sql of ['BEGIN', ...STEPS(() => 'true'), NOTICES('true'), 'COMMIT'])
    await client.query(sql);
}

/** The account's notice is written with the last of its ten resources. */
export async function oneByOne(client, resources) {
  for (const [index, { id, account_id: accountId }] of resources.entries()) {
    await client.query('BEGIN');
    await client.query('SELECT FROM accounts WHERE id = $1 FOR NO KEY UPDATE', [accountId]);
    for (const sql of STEPS((key) => `${key} = $1`)) await client.query(sql, [id]);
    if (index % 10 === 9) await client.query(NOTICES('account_id = $1'), [accountId]);
    await client.query('COMMIT');
  }
}
