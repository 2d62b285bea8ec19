import { invalid } from '@app/platform';
import type { HeldChannel } from './usage-intake.js';

// It bounds what rating holds in memory, and stops a collector that names each batch anew.
const MOST_SOURCES_A_DAY = 64;

/**
 * Finds the sources that a batch's own source shares a day with for the first time. From then on
 * they are added, which doubles a bill if they are two names for one link.
 */
export class FirstMeetings {
  private readonly dates: string[] = [];
  private readonly met = new Set<string>();

  /** The source gets its first samples of a day, which `others` have samples of already. */
  joins(date: string, others: readonly string[]): void {
    if (others.length >= MOST_SOURCES_A_DAY) {
      const message = `would give ${date} more than ${MOST_SOURCES_A_DAY} sources: name each link the same in every batch`;
      throw invalid('source', message, 'too_many_sources');
    }
    this.dates.push(date);
    for (const other of others) this.met.add(other);
  }

  async read({ tx, resource }: HeldChannel, source: string): Promise<string[]> {
    if (this.met.size === 0) return [];
    const rows = await tx.query<{ other: string }>(
      `SELECT other FROM unnest($3::text[]) other WHERE NOT EXISTS (
         SELECT FROM bandwidth_days own JOIN bandwidth_days theirs USING (resource_id, date)
         WHERE resource_id = $1 AND own.source = $2 AND theirs.source = other AND date <> ALL($4))
       ORDER BY other`,
      [resource.id, source, [...this.met], this.dates],
    );
    return rows.map(({ other }) => other);
  }
}
