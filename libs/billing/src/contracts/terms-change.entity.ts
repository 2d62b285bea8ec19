import { nullable, serial } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { DatedChange } from '../rating/rated-resource.js';

/** One posting of a resource's terms. Of those for one date, only the last counts. */
@Entity('terms_changes')
export class TermsChange implements DatedChange {
  @PrimaryColumn('bigint', serial()) serial!: string;
  @Column('text') resourceId!: string;
  @Column('text') accountId!: string;
  @Column('text') from!: string;
  @Column('text', nullable()) discountPercent!: string | null;
  @Column('jsonb') prices!: DatedChange['prices'];
  @Column('timestamptz') at!: Date;
  @Column('text') actor!: string;
}
