import { present, type Store } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Catalogue } from './catalogue.js';
import { PriceBookVersion } from './price-book-version.entity.js';
import type { PriceBook } from './price-book.js';

@Injectable()
export class PriceBooks {
  // A version never changes and its serial is never reused, so each is read once.
  private readonly known = new Map<string, PriceBook>();

  async catalogue(store: Store): Promise<Catalogue> {
    const rows = await store.query<{ serial: string }>(
      'SELECT serial FROM price_book_versions ORDER BY serial',
    );
    const missing = rows.map(({ serial }) => serial).filter((serial) => !this.known.has(serial));
    if (missing.length > 0) {
      const versions = await store.select(PriceBookVersion, 'WHERE serial = ANY($1)', [missing]);
      for (const { serial, book } of versions) this.known.set(serial, book);
    }
    return new Catalogue(rows.map(({ serial }) => present(this.known.get(serial), 'a version')));
  }
}
