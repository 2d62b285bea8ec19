import { randomUUID, scryptSync } from 'node:crypto';
import { type Locale, Operator, PhoneNumbers } from '@app/accounts';
import type { Outcome } from '@app/outbox';
import { Clock, conflict, Database, describeError, only } from '@app/platform';
import { testCommand } from '@app/provisioning';
import { Injectable } from '@nestjs/common';
import { SetupDrivers, type TestedDriver } from './setup-drivers.js';

export interface DriverTest {
  /** Wall time. */
  at: Date;
  /** `refused` blames the address, and `retry` the driver or its settings. */
  status: Outcome['status'];
  error: string | null;
}

const unset = (variables: string) =>
  conflict('not_configured', `There is nothing to test: set ${variables}, and restart`);

/** Tries mail, SMS or the provisioner once, past the queues, and remembers how it went. */
@Injectable()
export class DriverTests {
  private readonly fingerprints: Partial<Record<TestedDriver, string>> = {};

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly drivers: SetupDrivers,
    private readonly operator: Operator,
    private readonly phoneNumbers: PhoneNumbers,
  ) {}

  async email(address: string, locale: Locale): Promise<DriverTest> {
    const { email } = this.drivers.channels;
    if (!email?.sendTest) throw unset('GRACELINE_SMTP_URL');
    return this.record('email', await email.sendTest(await this.message(address, locale)));
  }

  async sms(typed: string, locale: Locale): Promise<DriverTest> {
    const { sms } = this.drivers.channels;
    if (!sms) throw unset('GRACELINE_SMS_URL');
    if (!sms.sendTest) {
      throw conflict(
        'needs_template',
        'Tencent Cloud sends only approved templates, so it cannot take a test',
      );
    }
    const address = this.phoneNumbers.read(typed, 'to') ?? typed;
    return this.record('sms', await sms.sendTest(await this.message(address, locale)));
  }

  async provisioner(): Promise<DriverTest> {
    const { provisioner } = this.drivers;
    if (!provisioner) throw unset('GRACELINE_PROVISIONER_URL or GRACELINE_PROVISIONER_COMMAND');
    const command = testCommand(await this.clock.now(this.database));
    return this.record('provisioner', await provisioner.send(command, randomUUID()));
  }

  /** A test of other settings than today's says nothing, and is left out. */
  async latest(): Promise<Partial<Record<TestedDriver, DriverTest>>> {
    const rows = await this.database.query<
      DriverTest & { driver: TestedDriver; fingerprint: string }
    >('SELECT driver, fingerprint, at, status, error FROM driver_tests');
    return Object.fromEntries(
      rows
        .filter(({ driver, fingerprint }) => fingerprint === this.fingerprintOf(driver))
        .map(({ driver, at, status, error }) => [driver, { at, status, error }]),
    );
  }

  private async message(address: string, locale: Locale) {
    const { name: senderName } = await this.operator.details(this.database);
    return {
      id: randomUUID(),
      at: await this.clock.now(this.database),
      address,
      locale,
      senderName,
    };
  }

  private async record(driver: TestedDriver, outcome: Outcome): Promise<DriverTest> {
    const error = outcome.status === 'accepted' ? null : describeError(outcome.error);
    return only(
      await this.database.query<DriverTest>(
        `INSERT INTO driver_tests VALUES ($1, $2, now(), $3, $4)
         ON CONFLICT (driver) DO UPDATE SET fingerprint = $2, at = now(), status = $3, error = $4
         RETURNING at, status, error`,
        [driver, this.fingerprintOf(driver), outcome.status, error],
      ),
    );
  }

  /** A slow hash, made once, since the settings hold passwords and this is stored. */
  private fingerprintOf(driver: TestedDriver): string {
    const settings = JSON.stringify(this.drivers.settings[driver]);
    return (this.fingerprints[driver] ??= scryptSync(settings, driver, 16).toString('hex'));
  }
}
