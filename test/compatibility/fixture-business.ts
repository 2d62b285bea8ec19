// The part of the fixture's story that sells, invoices, collects and runs devices. Its accounts
// have no address and owe nothing in the end, so that they add nothing to what is sent later.
import { Poller } from '@app/metering';
import { vi } from 'vitest';
import { load, table } from '../payments/support/statements.js';
import { DEDICATED, PORT } from '../support/api.js';
import { OPERATOR } from '../support/invoicing.js';
import { addSwitch, attach } from '../support/switches.js';
import { shanghai } from '../support/times.js';
import { GB, samplesFrom } from '../support/usage.js';

const region = 'beijing';
const COLO = {
  id: 'colo',
  name: 'Colocation',
  currency: 'CNY',
  timeZone: 'Asia/Shanghai',
  smallDebt: '1.00',
  taxes: [{ name: 'VAT', percent: '6' }],
  products: {
    rack: {
      name: 'Full rack',
      monthly: '620',
      setupFee: '100',
      policy: { protectionHours: 480, isolationHours: 720 },
    },
  },
};

const open = (world, id, fields) =>
  world.openAccount(id, {
    contacts: [{ id: `${id}-creator`, name: 'Creator', role: 'creator' }],
    ...fields,
  });

/** On 1 January. */
export async function openForBusiness(world) {
  await world.post('/brake/release', { reason: 'The restored books are complete' });
  await world.post('/trial/start');
  await world.ok('PUT', '/operator', OPERATOR);
  await world.post('/setup/mail/test', { to: 'staff@operator.example' });
  await world.post('/trial/end');
  await world.ok('PUT', '/calendar', { closedDates: ['2026-10-01'], closedWeekdays: [] });

  await world.post('/price-books', COLO);
  await open(world, 'colo', { priceBook: 'colo', creditLimit: '10000', paymentTermDays: 30 });
  await world.activate('rack', { kind: 'service', spec: { product: 'rack' } }, 'colo');
  await world.post('/resources/rack/terms', { from: '2026-02-01', discountPercent: '10' });
  await world.post('/price-books', { ...COLO, smallDebt: '2.00', from: '2026-09' });

  await open(world, 'wired', { creditLimit: '1000000' });
  await world.activate('wired-port', PORT, 'wired');
  await world.activate('wired-gateway', { kind: 'gateway', spec: { region } }, 'wired');
  const spec = { ...DEDICATED.spec, gatewayRegion: 'guangzhou' };
  const activatedAt = shanghai('2022-06-01 09:00');
  await world.activate('burst', { ...DEDICATED, spec, activatedAt }, 'wired');
}

/** In January: a day far above the channel's size. */
export async function acceptBurst(world) {
  await world.post(
    '/resources/burst/bandwidth',
    samplesFrom('2026-01-05 00:00', 288, () => 310),
  );
  await world.advance('2026-02-01 09:00');
  await world.post('/resources/burst/bandwidth/2026-01/accept', { reason: 'The shaper was off' });
  await world.ok('DELETE', '/resources/burst');
}

/** On 4 March. */
export async function collect(world) {
  await world.post('/accounts/colo/bills/2026-01/credit-notes', {
    amount: '53.00',
    reason: 'A power cut',
    reference: 'sla-1',
  });
  const { paymentReference } = await world.account('colo');
  await load(
    world,
    table(['2026-03-03', '300.00', paymentReference, 'Colo Ltd', '6222 0000 2222']),
  );
  await world.ok('PUT', '/accounts/colo/payer-accounts/622200002222');
  await world.post('/accounts/colo/payment-attempts', { method: 'pretend', amount: '10.00' });
  await world.post(
    '/imports/entries',
    'accountId,type,amount,reference,date\ncolo,payment,20.00,cash-1,2026-03-02',
  );

  await open(world, 'paid-up', { priceBook: 'own' });
  await world.activate('paid-up-port', PORT, 'paid-up');
  await world.charge('5.00', 'paid-up');
  await world.pay('5.00', 'paid-up');
  await world.ok('PATCH', '/accounts/paid-up', { creditLimit: '1000' });
}

/** A port is shut, and its resume takes two hours. A gateway is polled twice. */
export async function runDevices(world, poller) {
  const device = await addSwitch(world);
  await attach(world, 'wired-port', 'eth1');
  await attach(world, 'wired-gateway', 'eth2');
  const suspension = await world.override('suspend', {}, '/resources/wired-port');
  await world.settle();
  device.refusesWrites = true;
  await world.ok('DELETE', `/overrides/${suspension.id}`);
  await world.advance('2026-03-04 11:00');
  device.refusesWrites = false;
  await world.settle();

  for (const time of ['2026-03-04 10:58', '2026-03-04 10:59']) {
    device.count('eth2', { received: GB, sent: GB });
    await world.sql('UPDATE devices SET poll_at = now()');
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(shanghai(time)) });
    await poller.startDue();
    await poller.finished();
    vi.useRealTimers();
  }
  // The switch ends with the recording, so whoever loads the fixture must never ask for it.
  await world.sql(`UPDATE devices SET check_at = 'infinity';
    ALTER TABLE devices ALTER check_at SET DEFAULT now()`);
}

/** Starts the service, and gives its poller, which does not run by itself in a sandbox. */
export async function startWithPoller(world) {
  const bootstrap = vi.spyOn(Poller.prototype, 'onApplicationBootstrap');
  await world.start();
  return bootstrap.mock.contexts[0];
}
