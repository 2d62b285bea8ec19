import { parseInput } from '@app/platform';
import cloudPrivateNetwork from './data/cloud-private-network.json' with { type: 'json' };
import directConnect2019 from './data/direct-connect-2019.json' with { type: 'json' };
import directConnect2025 from './data/direct-connect-2025.json' with { type: 'json' };
import directConnectUsd from './data/direct-connect-usd.json' with { type: 'json' };
import { type PriceBook, priceBookSchema } from './price-book.js';

export const DEFAULT_PRICE_BOOK = 'direct-connect-2025';

export const SHIPPED_PRICE_BOOKS: readonly PriceBook[] = [
  directConnect2025,
  directConnect2019,
  directConnectUsd,
  cloudPrivateNetwork,
].map((book) => parseInput(priceBookSchema, book));
