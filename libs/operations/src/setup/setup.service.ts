import { CustomerLinks } from '@app/access';
import { Operator, type OperatorDetails } from '@app/accounts';
import { PriceBooks } from '@app/billing';
import { OUTSIDE_CHANNELS } from '@app/notifications';
import { Clock, Database, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type BookInUse, booksInUse } from './books-in-use.js';
import { type DriverTest, DriverTests } from './driver-tests.js';
import { enforcementStep } from './enforcement-step.js';
import { SetupDrivers } from './setup-drivers.js';
import { doneIf, statusAfter, type StepStatus } from './step.js';

const RECENT_DELIVERIES = 200;

/** How far an install is from live. Every page of the console reads it, so it counts nothing large. */
@Injectable()
export class Setup {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly drivers: SetupDrivers,
    private readonly tests: DriverTests,
    private readonly operator: Operator,
    private readonly priceBooks: PriceBooks,
    private readonly links: CustomerLinks,
  ) {}

  async read() {
    const { database, drivers } = this;
    const tests = await this.tests.latest();
    const details = await this.operator.details(database);
    const catalogue = await this.priceBooks.catalogue(database);
    const books = await booksInUse(database, catalogue, await this.clock.now(database));
    const customer = await this.customerStep();
    const { step: enforcement, enforcing } = await enforcementStep(database, {
      configured: drivers.provisioner !== null,
      lastTest: tests.provisioner ?? null,
    });
    const prices: StepStatus = books.some(({ shipped }) => shipped) ? 'usable' : 'done';
    const steps = {
      operator: { status: doneIf(details.address !== null), name: details.name },
      prices: { status: prices, books },
      mail: {
        status: statusAfter(tests.email ?? null),
        configured: drivers.channels.email !== null,
        linksToPage: this.links.publicUrl !== null,
        lastTest: tests.email ?? null,
      },
      sms: this.smsStep(tests.sms ?? null),
      enforcement,
      payment: this.paymentStep(books, details),
      customer,
    };
    return { enforcing, reaching: await this.isReaching(tests, customer.hasAccount), steps };
  }

  private smsStep(lastTest: DriverTest | null) {
    const { sms } = this.drivers.channels;
    const testable = sms?.sendTest !== undefined;
    const untestable: StepStatus = sms ? 'usable' : 'optional';
    const status = testable ? statusAfter(lastTest) : untestable;
    return { status, configured: sms !== null, testable, lastTest };
  }

  private paymentStep(books: BookInUse[], { howToPay }: OperatorDetails) {
    const { providers, portalUrl } = this.drivers.payments;
    const currencies = unique(books.map(({ currency }) => currency)).map((currency) => ({
      currency,
      byTransfer: currency in howToPay,
      online: portalUrl !== null || providers.some((each) => each.currencies.includes(currency)),
    }));
    return { status: doneIf(currencies.every((way) => way.byTransfer || way.online)), currencies };
  }

  private async customerStep() {
    const hasAccount = await this.exists('accounts WHERE closed_at IS NULL');
    const hasAddress = await this.hasContactWith('coalesce(email, phone)');
    const hasResource = await this.exists('resources WHERE activated_at IS NOT NULL');
    const status = doneIf(hasAccount && hasAddress && hasResource);
    return { status, hasAccount, hasAddress, hasResource };
  }

  private async isReaching(
    tests: Partial<Record<'email' | 'sms', DriverTest>>,
    hasAccount: boolean,
  ): Promise<boolean> {
    for (const { channel, addressField } of OUTSIDE_CHANNELS) {
      if (!this.drivers.channels[channel]) continue;
      const test = tests[channel];
      if (test?.status === 'retry' && !(await this.hasSentSince(channel, test.at))) continue;
      if (!hasAccount || (await this.hasContactWith(addressField))) return true;
    }
    return false;
  }

  private hasSentSince(channel: string, at: Date): Promise<boolean> {
    return this.exists(
      `(SELECT * FROM deliveries WHERE channel <> 'inbox' AND status <> 'pending'
        ORDER BY serial DESC LIMIT ${RECENT_DELIVERIES}) recent
       WHERE channel = $1 AND status = 'sent' AND attempted_at > $2`,
      [channel, at],
    );
  }

  private hasContactWith(address: string): Promise<boolean> {
    return this.exists(`contacts WHERE ${address} IS NOT NULL AND removed_at IS NULL`);
  }

  private async exists(rows: string, params: unknown[] = []): Promise<boolean> {
    return (await this.database.query(`SELECT FROM ${rows} LIMIT 1`, params)).length > 0;
  }
}
