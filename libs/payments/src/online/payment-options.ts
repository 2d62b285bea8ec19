import { type Account, amountToClear } from '@app/accounts';
import { Clock, formatMoney, only, positive, SandboxClock, type Store } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { PaymentMethod } from './attempt.entity.js';
import { PaymentSettings } from './provider.js';

export const PORTAL_FIELDS = ['accountId', 'reference', 'amount', 'currency'] as const;

export interface WaysToPay {
  methods: PaymentMethod[];
  portalUrl: string | null;
  minimum: bigint;
}

/** How an account may pay online, and how little. */
@Injectable()
export class PaymentOptions {
  constructor(
    private readonly settings: PaymentSettings,
    private readonly clock: Clock,
  ) {}

  /** A provider comes before the operator's portal, and that before the pretend checkout. */
  async of(store: Store, account: Account): Promise<WaysToPay> {
    const minimum = await this.leastAsked(store, account);
    const none = { methods: [], portalUrl: null, minimum };
    if (account.closedAt && account.balance >= 0n) return none;
    const { providers, portalUrl } = this.settings;
    const methods = providers
      .filter(({ currencies }) => currencies.includes(account.currency))
      .map(({ method }) => method);
    if (methods.length > 0) return { ...none, methods };
    if (portalUrl) return { ...none, portalUrl: fillIn(portalUrl, account) };
    return this.clock instanceof SandboxClock ? { ...none, methods: ['pretend'] } : none;
  }

  /** A demand whose date is still ahead can be met, though a later bill has raised the debt. */
  private async leastAsked(store: Store, account: Account): Promise<bigint> {
    const { id, arrearsSince, credited, smallDebt } = account;
    if (!arrearsSince) return 1n;
    // An ask counts as paid a small debt short of its amount, but the whole is asked.
    const { least } = only(
      await store.query<{ least: string }>(
        `SELECT least($5, min(unpaid) + $6) AS least
         FROM notices, LATERAL (SELECT (facts->'ask'->>'paidAtCredited')::numeric - $4 AS unpaid) ask
         WHERE account_id = $1 AND at >= $2 AND (facts->'ask'->>'payBy')::timestamptz >= $3
           AND unpaid > 0`,
        [
          id,
          arrearsSince,
          await this.clock.now(store),
          credited,
          amountToClear(account),
          smallDebt,
        ],
      ),
    );
    return BigInt(least);
  }
}

function fillIn(template: string, account: Account): string {
  const { id: accountId, paymentReference: reference, currency } = account;
  // Out of arrears, a bill may still be waiting for its due date.
  const owed = amountToClear(account) || positive(-account.balance - account.pendingCredit);
  const amount = formatMoney(owed, currency);
  const values = { accountId, reference, amount, currency };
  return PORTAL_FIELDS.reduce(
    (url, field) => url.replaceAll(`{${field}}`, encodeURIComponent(values[field])),
    template,
  );
}
