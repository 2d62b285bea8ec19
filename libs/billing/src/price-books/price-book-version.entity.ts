import { serial } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { PriceBook } from './price-book.js';

/** Versions are only ever added, so that any past month can be rated again at its own prices. */
@Entity('price_book_versions')
export class PriceBookVersion {
  @PrimaryColumn('bigint', serial()) serial!: string;
  @Column('json') book!: PriceBook;
  @Column('timestamptz') addedAt!: Date;
  @Column('text') actor!: string;
}
