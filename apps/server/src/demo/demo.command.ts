import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { present } from '@app/platform';
import { ApiClient } from '../cli/api-client.js';
import { say, stopRequested } from '../cli/terminal.js';
import { type Service, startService } from '../service.js';
import { readSettings } from '../settings/settings.js';
import { EXTRAS, STUCK_RESOURCE, suspendedCustomersToken } from './extras.js';
import { SETTING_UP } from './invoicing.js';
import { narrate, STORY_ZONE } from './narrator.js';
import { startPretendNetwork } from './pretend-network.js';
import { startPretendSwitch } from './pretend-switch.js';
import { instantOf, playInOrder } from './scene.js';
import { CAST, ENDING, OPENING, STORY } from './story.js';
import { TRIAL } from './trial.js';
import { COMMUNITY, INTERFACES, switchReport, wiredTo } from './wiring.js';

const USUAL_PORT = 8720;

export async function demo({ port }: { port?: string }): Promise<void> {
  const stopping = stopRequested();
  const dataDir = await mkdtemp(join(tmpdir(), 'graceline-demo-'));
  const network = await startPretendNetwork(STUCK_RESOURCE);
  const device = await startPretendSwitch({ community: COMMUNITY, interfaces: INTERFACES });
  let service: Service | undefined;
  try {
    // The environment is left out, so that a demo never reaches a real database, mailbox or network.
    const settings = readSettings(
      { dataDir, port: port ?? String(await usualPortOrAny()), sandbox: instantOf(OPENING) },
      {
        GRACELINE_PROVISIONER_URL: network.url,
        GRACELINE_PROVISIONER_SECRET: network.secret,
        GRACELINE_LOG_LEVEL: 'warn',
        GRACELINE_POSTGRES_BIN: process.env.GRACELINE_POSTGRES_BIN,
      },
    );
    service = await startService(settings);
    const api = new ApiClient(service.url, present(service.newAdminKey, 'a first key'));
    say(`Three customers each take a 10GE port. Times are in ${STORY_ZONE}.`);
    for (const { id, name, plot } of CAST) say(`  ${id.padEnd(7)} ${name} ${plot}.`);
    const scenes = [...SETTING_UP, ...TRIAL, ...STORY, ...EXTRAS, ...wiredTo(device)];
    await playInOrder(api, scenes, ENDING);
    await narrate(
      api,
      CAST.map(({ id }) => id),
      network.commands,
    );
    say(`\nOn the pretend switch, which is driven by SNMP, ${switchReport(device)}.`);
    const token = await suspendedCustomersToken(api);
    say(
      '\nThe sandbox, with some thirty more customers, stays up until Ctrl-C and is then thrown away.',
    );
    say(`Console, signed in: ${api.url}/#/enter?key=${api.key}`);
    say(`API reference:      ${api.url}/docs`);
    say(`Pay as a customer:  ${api.url}/#/enter?key=${token}\n`);
    say(`export URL=${api.url}`);
    say(`export KEY=${api.key}`);
    await stopping;
  } finally {
    await service?.stop();
    network.close();
    await device.close();
    await rm(dataDir, { recursive: true, force: true });
  }
}

async function usualPortOrAny(): Promise<number> {
  const probe = createServer().listen(USUAL_PORT, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch {
    return 0;
  }
  await once(probe.close(), 'close');
  return USUAL_PORT;
}
