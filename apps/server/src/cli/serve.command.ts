import { resolve } from 'node:path';
import { startService } from '../service.js';
import { type Flags, readSettings, type Settings, unknownVariables } from '../settings.js';
import { say, stopRequested } from './terminal.js';

export async function serve(flags: Flags): Promise<void> {
  const settings = readSettings(flags, process.env);
  const stopping = stopRequested();
  const service = await startService(settings);
  say(
    `Graceline is listening on ${service.url} (${settings.sandboxStart ? 'sandbox' : 'live'} clock)`,
  );
  say(`API reference: ${service.url}/docs`);
  if (!settings.databaseUrl) say(`Data directory: ${resolve(settings.dataDir)}`);
  for (const warning of warnings(settings)) say(`Warning: ${warning}`);
  if (service.newAdminKey) say(`Admin key, shown only this once: ${service.newAdminKey}`);
  await stopping;
  await service.stop();
}

function* warnings({ provisionerWebhook, email }: Settings): Iterable<string> {
  if (!provisionerWebhook)
    yield 'no provisioner is configured, so nothing is enforced on the network.';
  if (!email) yield 'GRACELINE_SMTP_URL is not set, so no notice goes out by email.';
  for (const name of unknownVariables(process.env))
    yield `${name} is not a setting, and is ignored.`;
}
