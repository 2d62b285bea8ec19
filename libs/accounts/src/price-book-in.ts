import type { Account } from './account.entity.js';

export type Subscriber = Pick<Account, 'priceBook' | 'earlierPriceBooks'>;

/** The id of the book that prices this month of the account. */
export const priceBookIn = ({ priceBook, earlierPriceBooks }: Subscriber, period: string): string =>
  earlierPriceBooks.find(({ through }) => period <= through)?.priceBook ?? priceBook;
