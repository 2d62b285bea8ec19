import { Column, Entity, PrimaryColumn } from 'typeorm';

/** All of a channel's samples of one day. */
@Entity('bandwidth_days')
export class BandwidthDay {
  @PrimaryColumn('text') resourceId!: string;
  /** `YYYY-MM-DD` in the account's time zone. */
  @PrimaryColumn('text') date!: string;
  @Column('text') accountId!: string;
  /** As `packSamples` writes them. */
  @Column('bytea') samples!: Buffer;
}
