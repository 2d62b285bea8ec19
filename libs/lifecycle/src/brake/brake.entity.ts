import { nullable } from '@app/platform';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { BrakedStep } from './brake-terms.js';

@Entity('brakes')
export class StepBrake {
  @PrimaryColumn('text') step!: BrakedStep['step'];
  @Column('timestamptz', nullable()) engagedAt!: Date | null;
  @Column('text', nullable()) engagedBy!: string | null;
  /** Why it was last engaged or released. */
  @Column('text', nullable()) reason!: string | null;
}
