import { Accounts, DueBatches, type LockedAccounts } from '@app/accounts';
import { isPort } from '@app/kinds';
import { NoticeProof } from '@app/notifications';
import { Database, groupBy, invalid, only } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { BRAKE_LOCK } from '../brake/brake-terms.js';
import { BRAKE_HOLDS_ENDS } from '../brake/braked-ends.js';
import { END_FIELDS, nextEndDueAt } from '../end-terms.js';
import { Lifecycle } from '../lifecycle.service.js';
import type { Moment } from '../moment.js';
import { liveChannelsOn } from '../ports.js';
import { type EndBlocker, ENDED } from '../resource-terms.js';
import { Resource } from '../resource.entity.js';

const ENDS_PER_BATCH = 2000;

/** Deletes resources at the time that was set for them, and tells their owners before. */
@Injectable()
export class Endings extends DueBatches {
  protected readonly queues = [
    { table: 'resources', column: 'end_due_at', rowsPerBatch: ENDS_PER_BATCH },
  ];

  constructor(
    database: Database,
    accounts: Accounts,
    private readonly lifecycle: Lifecycle,
    private readonly noticeProof: NoticeProof,
  ) {
    super(database, accounts);
  }

  /** Sets, moves or takes back the end of a resource that can still be deleted. */
  async set(locked: LockedAccounts, resource: Resource, endsAt: Date | null): Promise<void> {
    const { tx, now } = locked;
    if (endsAt?.getTime() === resource.endsAt?.getTime()) return;
    if (endsAt && endsAt <= now) {
      throw invalid('endsAt', `must be in the future: it is now ${now.toISOString()}`);
    }
    resource.endsAt = endsAt;
    resource.endDueAt = endsAt && nextEndDueAt(endsAt, now);
    resource.endBlockedBy = null;
    await tx.update(Resource, [resource], END_FIELDS);
    await this.lifecycle.at(locked, (moment) => {
      moment.tell(resource, endsAt ? 'end_scheduled' : 'end_cancelled');
    });
  }

  /** A blocked end waits for a review of its account, not for a time, so the sweeper calls this too. */
  async workOn(locked: LockedAccounts): Promise<void> {
    const { tx, now, ids } = locked;
    const clause =
      'WHERE account_id = ANY($1) AND (end_due_at <= $2 OR end_blocked_by IS NOT NULL)';
    const due = await tx.select(Resource, clause, [ids, now]);
    if (due.length === 0) return;
    await this.lifecycle.at(locked, async (moment) => {
      const reached: Resource[] = [];
      for (const resource of due) {
        if (resource.endsAt && resource.endsAt > now) {
          resource.endDueAt = nextEndDueAt(resource.endsAt, now);
          moment.tell(resource, 'end_reminder');
        } else reached.push(resource);
      }
      if (reached.length > 0) await this.end(moment, reached);
      await tx.update(Resource, due, END_FIELDS);
    });
  }

  private async end(moment: Moment, resources: Resource[]): Promise<void> {
    const { tx } = moment.locked;
    await tx.query(`SELECT pg_advisory_xact_lock_shared(${BRAKE_LOCK})`);
    const { braked } = only(
      await tx.query<{ braked: boolean }>(`SELECT ${BRAKE_HOLDS_ENDS} AS braked`),
    );
    const notices = await this.noticeProof.ofEnds(tx, resources);
    const ports = resources.filter(isPort);
    const channels = await liveChannelsOn(
      tx,
      ports.map(({ id }) => id),
    );
    const carried = groupBy(channels, ({ parentId }) => parentId);
    const ended = new Set<string>();
    const blockerOf = ({ id, accountId }: Resource): EndBlocker | null => {
      if (braked) return 'brake';
      const { inTrial } = moment.locked.owner({ accountId });
      if (notices.get(id) !== 'accepted' && !inTrial) return 'notice_undelivered';
      const carries = carried.get(id)?.some((channel) => !ended.has(channel.id));
      return carries ? 'carries_live_channels' : null;
    };
    // Ports go last, so that one ends together with its channels.
    for (const resource of [...resources.filter((each) => !isPort(each)), ...ports]) {
      const blocker = blockerOf(resource);
      resource.endDueAt = null;
      resource.endBlockedBy = blocker;
      if (blocker === 'notice_undelivered' && notices.get(resource.id) !== 'sent_to_all') {
        moment.tell(resource, 'end_reminder');
      }
      if (!blocker && moment.send(resource, { type: 'delete' }, ENDED)) ended.add(resource.id);
    }
  }
}
