import { minorUnits, nullable } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('accounts')
export class Account {
  @PrimaryColumn('text') id!: string;
  @Column('text') name!: string;
  /** The book chosen last. It applies after the last of `earlierPriceBooks`. */
  @Column('text') priceBook!: string;
  /** Oldest first. `through` is the last month to which the book applied. */
  @Column('jsonb') earlierPriceBooks!: { priceBook: string; through: string }[];
  @Column('text') currency!: string;
  @Column('text') timeZone!: string;
  @Column('bigint', minorUnits()) balance!: bigint;
  @Column('bigint', minorUnits()) creditLimit!: bigint;
  @Column('timestamptz', nullable()) arrearsSince!: Date | null;
  @Column('timestamptz') createdAt!: Date;
}
