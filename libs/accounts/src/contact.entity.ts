import { nullable } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { ContactRole, Locale } from './contact-terms.js';

@Entity('contacts')
export class Contact {
  @PrimaryColumn('text') id!: string;
  @Column('text') accountId!: string;
  @Column('text') name!: string;
  @Column('text') role!: ContactRole;
  @Column('text', nullable()) email!: string | null;
  @Column('text', nullable()) phone!: string | null;
  @Column('text') locale!: Locale;
  /** The row stays, so that past deliveries still name someone and the id is never reused. */
  @Column('timestamptz', nullable()) removedAt!: Date | null;
}
