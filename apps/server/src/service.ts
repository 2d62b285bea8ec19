import 'reflect-metadata';
import { Keys } from '@app/access';
import { AddPriceBook } from '@app/billing';
import { startEmbeddedPostgres } from '@app/embedded-postgres';
import { Schedule } from '@app/operations';
import {
  Database,
  describeError,
  isDatabaseAway,
  JsonLogger,
  openClock,
  openDatabase,
  StartupError,
} from '@app/platform';
import { Devices } from '@app/provisioning';
import { AppModule, ENTITIES } from './app.module.js';
import { closeGracefully } from './http/connections.js';
import { createApp } from './http/create-app.js';
import { openDrivers } from './settings/drivers.js';
import { loadPriceBooks } from './settings/price-book-files.js';
import type { Settings } from './settings/settings.js';

export interface Service {
  url: string;
  /** The admin key, if this start had to make one. */
  newAdminKey: string | null;
  /** What the settings leave undone, for the operator to hear. */
  warnings: string[];
  /** Finishes the requests, batches and attempts under way, and then closes the database. */
  stop(): Promise<void>;
}

export async function startService(settings: Settings): Promise<Service> {
  const drivers = await openDrivers(settings);
  const started: (() => Promise<void>)[] = [];
  const stop = async (): Promise<void> => {
    for (let close = started.pop(); close; close = started.pop()) await close();
  };
  try {
    let { databaseUrl } = settings;
    if (!databaseUrl) {
      const embedded = await startEmbeddedPostgres(settings.dataDir, { bin: settings.postgresBin });
      started.push(() => embedded.stop());
      databaseUrl = embedded.url;
    }
    const dataSource = await openDatabase(databaseUrl, ENTITIES);
    started.push(() => dataSource.destroy());
    const clock = await openClock(new Database(dataSource), settings.sandboxStart);

    const app = await createApp(
      AppModule.with(settings, drivers, dataSource, clock),
      new JsonLogger(settings.logLevel),
    );
    const schedule = app.get(Schedule);
    started.push(
      () => schedule.stop(),
      () => closeGracefully(app),
    );
    const keys = app.get(Keys);
    if (settings.adminKey) await keys.adoptFromSettings(settings.adminKey);
    await app.init();
    if (settings.priceBooksPath) {
      await loadPriceBooks(settings.priceBooksPath, app.get(Database), app.get(AddPriceBook));
    }
    const [locked] = await app.get(Devices).locked();
    if (locked) {
      drivers.warnings.push(
        `the secrets of device "${locked}" are under another key, so it cannot be reached: set GRACELINE_DEVICE_KEY.`,
      );
    }
    // Not `app.listen`, which would log a failure as well as throw it.
    const fastify = app.getHttpAdapter().getInstance();
    const { host, port } = settings;
    const url = await fastify.listen({ host, port }).catch((error: unknown) => {
      throw new StartupError(`Cannot listen on ${host} port ${port}: ${describeError(error)}`);
    });
    // Made last, so that no failure to start can lose the one showing of it.
    return { url, newAdminKey: await keys.makeFirst(), warnings: drivers.warnings, stop };
  } catch (error) {
    await stop();
    if (!isDatabaseAway(error)) throw error;
    throw new StartupError(`Lost the database while starting: ${describeError(error)}`);
  }
}
