import { type JsonObject, nullable, serial } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { ResourceState } from './resource-terms.js';

abstract class HistoryRow {
  @PrimaryColumn('bigint', serial()) serial!: string;
  @Column('text') resourceId!: string;
  @Column('text') accountId!: string;
  @Column('timestamptz') at!: Date;
  @Column('text') actor!: string;
}

@Entity('transitions')
export class Transition extends HistoryRow {
  /** Null when the resource was ordered or registered. */
  @Column('text', nullable()) from!: ResourceState | null;
  @Column('text') to!: ResourceState;
  @Column('text') cause!: string;
  /** Whether the resource is billed from here on. Bills are rated from this. */
  @Column('boolean') billed!: boolean;
}

@Entity('spec_changes')
export class SpecChange extends HistoryRow {
  @Column('jsonb') before!: JsonObject;
  @Column('jsonb') after!: JsonObject;
}
