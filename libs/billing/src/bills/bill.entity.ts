import { minorUnits } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { BillLine } from '../rating/bill-line.js';

/** A line as it was issued: its amount is a decimal string in the bill's currency. */
export type IssuedLine = Omit<BillLine, 'amount'> & { amount: string };

@Entity('bills')
export class Bill {
  @PrimaryColumn('text') accountId!: string;
  @PrimaryColumn('text') period!: string;
  @Column('text') priceBook!: string;
  @Column('text') currency!: string;
  @Column('bigint', minorUnits()) total!: bigint;
  @Column('json') lines!: IssuedLine[];
  @Column('timestamptz') issuedAt!: Date;
}
