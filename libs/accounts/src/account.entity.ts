import { minorUnits, nullable } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';

export type BillTo = Record<'legalName' | 'address', string> & { taxId?: string | null };

@Entity('accounts')
export class Account {
  @PrimaryColumn('text') id!: string;
  @Column('text') name!: string;
  /** What the customer writes on a transfer. */
  @Column('text') paymentReference!: string;
  @Column('jsonb', nullable()) billTo!: BillTo | null;
  /** If it pays no tax: the wording that its invoices print. */
  @Column('text', nullable()) taxExemption!: string | null;
  @Column('integer') paymentTermDays!: number;
  /** The book chosen last. It applies after the last of `earlierPriceBooks`. */
  @Column('text') priceBook!: string;
  /** Oldest first. `through` is the last month to which the book applied. */
  @Column('jsonb') earlierPriceBooks!: { priceBook: string; through: string }[];
  @Column('text') currency!: string;
  @Column('text') timeZone!: string;
  @Column('bigint', minorUnits()) balance!: bigint;
  @Column('bigint', minorUnits()) creditLimit!: bigint;
  /** Of its price book: a shortfall up to this much is carried forward, and is no arrears. */
  @Column('bigint', minorUnits()) smallDebt!: bigint;
  /** Downward corrections that the next bill will credit. They count against arrears already. */
  @Column('bigint', minorUnits()) pendingCredit!: bigint;
  /** The sum of its `ComingBill`s, which are in the balance and do not count towards arrears yet. */
  @Column('bigint', minorUnits()) notYetDue!: bigint;
  /** A running total of all that settles debt, by which a notice's ask is known to be paid. */
  @Column({ type: 'numeric', ...minorUnits() }) credited!: bigint;
  @Column('timestamptz', nullable()) arrearsSince!: Date | null;
  /** The date of the oldest debt that keeps it in arrears. */
  @Column('timestamptz', nullable()) owingSince!: Date | null;
  /** The trial runs. It is told here, so that whoever holds the account's lock knows it for sure. */
  @Column('boolean') inTrial!: boolean;
  /** No arrears date from before it. */
  @Column('timestamptz', nullable()) trialEndedAt!: Date | null;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz', nullable()) closedAt!: Date | null;
}
