import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The source of polling, and of samples that name none. */
export const UNNAMED_SOURCE = '';

/** All of a channel's samples of one day, from one source. */
@Entity('bandwidth_days')
export class BandwidthDay {
  @PrimaryColumn('text') resourceId!: string;
  /** `YYYY-MM-DD` in the account's time zone. */
  @PrimaryColumn('text') date!: string;
  @PrimaryColumn('text') source!: string;
  @Column('text') accountId!: string;
  /** As `packSamples` writes them. */
  @Column('bytea') samples!: Buffer;
}
