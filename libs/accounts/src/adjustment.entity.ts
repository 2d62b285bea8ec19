import { minorUnits, serial } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** What counts towards arrears and is no entry: a new limit or `smallDebt`, or a correction. */
@Entity('adjustments')
export class Adjustment {
  @PrimaryColumn('bigint', serial()) serial!: string;
  @Column('text') accountId!: string;
  @Column('timestamptz') at!: Date;
  /** What it added to the funds. Below 0, it took away. */
  @Column('bigint', minorUnits()) change!: bigint;
  /** How much of the account's debt dates from it. */
  @Column('bigint', minorUnits()) debit!: bigint;
}
