import { type Month, nullable } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The oldest month that an account has not been billed for. */
@Entity('open_months')
export class OpenMonth {
  @PrimaryColumn('text') accountId!: string;
  @Column('text') period!: string;
  @Column('timestamptz') closeAt!: Date;
  /** Why the last attempt could not rate it. */
  @Column('text', nullable()) lastError!: string | null;
}

export const openMonth = (accountId: string, { period, closesAt }: Month): OpenMonth => ({
  accountId,
  period,
  closeAt: closesAt,
  lastError: null,
});
