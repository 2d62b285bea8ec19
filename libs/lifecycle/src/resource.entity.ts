import type { ResourceKind } from '@app/kinds';
import { type JsonObject, nullable } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Standing } from './machine/standing.js';
import type { Blocker, EndBlocker, ResourceState } from './resource-terms.js';

@Entity('resources')
export class Resource implements Standing {
  @PrimaryColumn('text') id!: string;
  @Column('text') accountId!: string;
  /** The port that a channel runs on. */
  @Column('text', nullable()) parentId!: string | null;
  /** The first device that shuts one of its interfaces. Its commands take their turn there. */
  @Column('text', nullable()) deviceId!: string | null;
  @Column('text', nullable()) name!: string | null;
  @Column('text') kind!: ResourceKind;
  @Column('jsonb') spec!: JsonObject;
  @Column('numeric') discountPercent!: string;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz', nullable()) activatedAt!: Date | null;
  /** Later than `activatedAt` for a resource that ran before the month of its registration. */
  @Column('timestamptz', nullable()) billedFrom!: Date | null;
  @Column('timestamptz', nullable()) endedAt!: Date | null;
  /** When it is to be deleted. Billing stops then, even if the deletion comes later. */
  @Column('timestamptz', nullable()) endsAt!: Date | null;
  /** The next reminder of that end, or the end itself. Null while it is blocked. */
  @Column('timestamptz', nullable()) endDueAt!: Date | null;
  @Column('text', nullable()) endBlockedBy!: EndBlocker | null;

  @Column('text') state!: ResourceState;
  @Column('timestamptz', nullable()) isolateAt!: Date | null;
  @Column('timestamptz', nullable()) destroyAt!: Date | null;
  @Column('integer', nullable()) isolationHours!: number | null;
  @Column('boolean') billWhileIsolated!: boolean;
  @Column('timestamptz', nullable()) warnAt!: Date | null;
  @Column('timestamptz', nullable()) isolatedAt!: Date | null;
  @Column('boolean') suspensionConfirmed!: boolean;
  @Column('text', nullable()) blockedBy!: Blocker | null;
  @Column('timestamptz', nullable()) announceBy!: Date | null;
  @Column('timestamptz', nullable()) servedUntil!: Date | null;
  @Column('timestamptz', nullable()) safeUntil!: Date | null;
  @Column('timestamptz', nullable()) holdEndedAt!: Date | null;
  @Column('boolean') destroyedByClock!: boolean;
  @Column('timestamptz', nullable()) heldSince!: Date | null;
  @Column('timestamptz', nullable()) heldUntil!: Date | null;
  @Column('timestamptz', nullable()) exemptSince!: Date | null;
  @Column('timestamptz', nullable()) exemptUntil!: Date | null;
  @Column('timestamptz', nullable()) shutSince!: Date | null;
  /** `nextDueAt` of the fields above, stored so that it can be indexed. */
  @Column('timestamptz', nullable()) dueAt!: Date | null;
}
