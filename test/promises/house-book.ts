import { yuan } from './units.js';

export const HOUSE_BOOK = 'house';
export const SMALL_DEBT = 5_00;

/** A `cable` has no windows of its own. */
export const PRODUCTS = {
  rack: { name: 'Rack', monthly: '620', policy: { protectionHours: 48, isolationHours: 72 } },
  cage: { name: 'Cage', monthly: '1999.99', policy: { protectionHours: 120, isolationHours: 96 } },
  cable: { name: 'Cable', monthly: '45' },
  transit: {
    name: 'Transit',
    monthly: '100',
    policy: { protectionHours: 48, isolationHours: 192 },
    bandwidth: { method: 'top5', direction: 'max', commitPerMbps: '5', overagePerMbps: '8' },
  },
};

/** The published tariffs, with an operator's own products and a tolerance. */
export async function addHouseBook(world) {
  const published = await world.get('/price-books/direct-connect-2025');
  const own = { id: HOUSE_BOOK, products: PRODUCTS, smallDebt: yuan(SMALL_DEBT) };
  await world.post('/price-books', { ...published, ...own });
}
