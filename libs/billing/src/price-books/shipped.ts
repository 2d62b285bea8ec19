import { parseInput } from '@app/platform';
import directConnect2025 from './data/direct-connect-2025.json' with { type: 'json' };
import { type PriceBook, priceBookSchema } from './price-book.js';

export const DEFAULT_PRICE_BOOK = 'direct-connect-2025';

export const SHIPPED_PRICE_BOOKS: readonly PriceBook[] = [directConnect2025].map((book) =>
  parseInput(priceBookSchema, book),
);
