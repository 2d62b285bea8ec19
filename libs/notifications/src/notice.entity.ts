import { serial } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { NoticeFacts, NoticeType } from './notice-facts.js';

@Entity('notices')
export class Notice {
  @PrimaryColumn('uuid') id!: string;
  @Column('bigint', serial()) serial!: string;
  @Column('text') accountId!: string;
  @Column('text') type!: NoticeType;
  @Column('timestamptz') at!: Date;
  @Column('jsonb') resourceIds!: string[];
  @Column('json') facts!: NoticeFacts;
}
