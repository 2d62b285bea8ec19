import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { withKey } from '../support/callers.js';
import { smtpError, startMailbox } from '../support/mailbox.js';
import { startReceiver } from '../support/receiver.js';
import { ISOLATE_AT, NO_PROVISIONER, portInArrears } from '../support/stories.js';
import { addSwitch, attach } from '../support/switches.js';
import { startWorld } from '../support/world.js';

const TO = { to: 'admin@operator.example' };
const DETAILS = { name: 'Yunfan', address: '1 Century Avenue' };

/** One step's facts, beside `enforcing` and `reaching`. */
async function step(world, name) {
  const { steps, ...whole } = await world.get('/setup');
  return { ...whole, ...steps[name] };
}

test('an empty install has all to do, and each step follows what is really there', async () => {
  const world = await startWorld({ env: { ...NO_PROVISIONER, GRACELINE_SMTP_URL: '' } });
  expect(await world.get('/setup')).toMatchObject({
    enforcing: false,
    reaching: false,
    steps: {
      operator: { status: 'to_do' },
      prices: { status: 'usable', books: [{ id: 'direct-connect-2025', shipped: true }] },
      mail: { status: 'to_do', configured: false },
      sms: { status: 'optional' },
      enforcement: { status: 'to_do' },
      payment: { status: 'to_do' },
      customer: { status: 'to_do', hasAccount: false },
    },
  });
  for (const [driver, body] of [['mail', TO], ['sms', { to: '13800138000' }], ['provisioner']]) {
    const refusal = await world.refusal('POST', `/setup/${driver}/test`, body);
    expect(refusal).toEqual([409, 'not_configured', null]);
  }

  await world.ok('PUT', '/operator', { ...DETAILS, howToPay: { CNY: 'Bank 6222' } });
  const shipped = await world.get('/price-books/direct-connect-2025');
  await world.post('/price-books', { ...shipped, id: 'ours', name: 'Ours' });
  await world.openAccount('acme', { priceBook: 'ours' });
  expect(await step(world, 'customer')).toMatchObject({ status: 'to_do', hasResource: false });
  await world.activate();
  expect((await world.get('/setup')).steps).toMatchObject({
    operator: { status: 'done', name: 'Yunfan' },
    prices: { status: 'done', books: [{ id: 'ours', shipped: false }] },
    payment: { status: 'done' },
    customer: { status: 'done' },
  });

  await world.openAccount('abroad', { priceBook: 'direct-connect-usd' });
  expect((await step(world, 'prices')).status).toBe('usable');
  expect(await step(world, 'payment')).toMatchObject({
    status: 'to_do',
    currencies: [
      { currency: 'USD', byTransfer: false, online: false },
      { currency: 'CNY', byTransfer: true },
    ],
  });

  await addSwitch(world);
  const enforcement = () => step(world, 'enforcement');
  expect(await enforcement()).toMatchObject({ enforcing: false, unattached: ['port-1'] });
  await attach(world, 'port-1', 'eth1');
  await world.post('/devices/sw/check');
  expect(await enforcement()).toMatchObject({ enforcing: true, status: 'done', unattached: [] });
  await world.activate('port-2');
  expect(await enforcement()).toMatchObject({ status: 'to_do', unattached: ['port-2'] });
  await world.sql(`UPDATE devices SET check_error = 'No answer'`);
  expect(await enforcement()).toMatchObject({ enforcing: false, status: 'failed' });
  await world.ok('PATCH', '/devices/sw', { meterOnly: true });
  expect(await enforcement()).toMatchObject({ enforcing: false, devices: { total: 0 } });

  await world.restart({ GRACELINE_PAY_URL: 'https://operator.example/pay?for={accountId}' });
  expect((await step(world, 'payment')).status).toBe('done');
});

test('mail is done once a test of today’s settings is accepted, and no password shows', async () => {
  const world = await startWorld();
  const mail = () => step(world, 'mail');
  const send = (body = TO) => world.post('/setup/mail/test', body);
  expect(await mail()).toMatchObject({ status: 'to_do', configured: true, reaching: true });
  expect(
    await world.refusal('POST', '/setup/mail/test', { to: 'a@b.example\r\nBcc: c@d.example' }),
  ).toEqual([422, 'invalid_input', 'to']);

  world.mailbox.mode = 'reject';
  expect(await send()).toMatchObject({
    ok: false,
    error: expect.stringMatching(/No such mailbox/),
  });
  expect(await mail()).toMatchObject({ status: 'failed', reaching: true });

  world.mailbox.mode = 'defer';
  await send();
  expect(await mail()).toMatchObject({ status: 'failed', reaching: false });

  world.mailbox.mode = 'accept';
  await world.openAccount();
  await world.activate();
  await world.charge();
  await world.settle();
  expect(await mail()).toMatchObject({ status: 'failed', reaching: true });

  expect(await send({ ...TO, locale: 'zh-CN' })).toMatchObject({ ok: true, error: null });
  expect(world.mailbox.mails.at(-1)).toMatchObject({ to: [TO.to], subject: 'Graceline 测试消息' });
  expect((await mail()).status).toBe('done');
  await world.ok('PATCH', '/contacts/acme-creator', { email: null, phone: '13800138000' });
  expect(await mail()).toMatchObject({ status: 'done', reaching: false });

  const strict = await startMailbox({
    onAuth: ({ password }, _, answer) => answer(smtpError(535, `Wrong password ${password}`)),
  });
  onTestFinished(() => strict.close());
  await world.restart({ GRACELINE_SMTP_URL: strict.url.replace('//', '//billing:hunter2@') });
  expect(await mail()).toMatchObject({ status: 'to_do', lastTest: null });
  expect((await send()).error).toContain('535 Wrong password ***');
  const seen = await (await withKey(world, 'viewer')).get('/setup');
  expect(JSON.stringify([seen, await world.sql('TABLE driver_tests')])).not.toContain('hunter2');
});

test('a gateway takes a test SMS, and Tencent Cloud is said not to', async () => {
  const gateway = await startReceiver();
  const folder = mkdtempSync(join(tmpdir(), 'graceline-setup-'));
  onTestFinished(() => gateway.close().then(() => rmSync(folder, { recursive: true })));
  const own = { GRACELINE_SMS_URL: gateway.url, GRACELINE_SMS_SECRET: gateway.secret };
  const world = await startWorld({ env: { ...own, GRACELINE_SMTP_URL: '' } });
  const refusal = (to) => world.refusal('POST', '/setup/sms/test', { to });
  expect(await refusal('12')).toEqual([422, 'invalid_input', 'to']);
  await world.post('/setup/sms/test', { to: '138 0013 8000' });
  expect(gateway.requests).toMatchObject([
    { type: 'sms.send', data: { to: '+8613800138000', noticeType: 'test', resourceIds: [] } },
  ]);
  expect(await step(world, 'sms')).toMatchObject({ status: 'done', reaching: true });

  const templates = join(folder, 'templates.json');
  writeFileSync(templates, JSON.stringify({ global: { templates: {} } }));
  await world.restart({
    GRACELINE_SMS_URL: '',
    GRACELINE_SMS_SECRET: '',
    GRACELINE_TENCENT_SECRET_ID: 'an-id',
    GRACELINE_TENCENT_SECRET_KEY: 'a-key',
    GRACELINE_TENCENT_SMS_APP_ID: '1400000000',
    GRACELINE_TENCENT_SMS_TEMPLATES: templates,
    GRACELINE_TENCENT_SMS_ENDPOINT: gateway.url,
  });
  expect(await refusal('13800138000')).toEqual([409, 'needs_template', null]);
  expect(await step(world, 'sms')).toMatchObject({ status: 'usable', lastTest: null });
});

test('the provisioner’s test is one resume of what cannot exist, sent only when asked', async () => {
  const world = await portInArrears();
  const enforcement = () => step(world, 'enforcement');
  expect(await enforcement()).toMatchObject({ status: 'to_do', enforcing: true });
  expect(world.provisioner.requests).toEqual([]);

  world.provisioner.answer = ({ data }) => (data.resourceId === 'port-1' ? 204 : 404);
  expect((await world.post('/setup/provisioner/test')).error).toContain('HTTP 404');
  expect(await enforcement()).toMatchObject({ status: 'failed', enforcing: false });
  await world.advance(ISOLATE_AT);
  expect(await enforcement()).toMatchObject({ status: 'failed', enforcing: true });

  const [probe, real, ...others] = world.provisioner.requests;
  expect([probe.type, real.type, others]).toEqual(['resource.resume', 'resource.suspend', []]);
  expect(Object.keys(probe.data)).toEqual(Object.keys(real.data));
  await expect(world.activate(probe.data.resourceId)).rejects.toThrow('422');

  world.provisioner.answer = 204;
  await world.post('/setup/provisioner/test');
  expect((await enforcement()).status).toBe('done');
});
