import { byKind } from '@app/kinds';
import { z } from 'zod';

/**
 * A tariff for each published kind, with a key for each item that it charges.
 * A kind that is left out is not sold. An item that is left out is free, in any size.
 */
export const tariffsSchema = z
  .strictObject(byKind(({ tariff }) => tariff.optional()))
  .omit({ service: true });

export type Tariffs = z.infer<typeof tariffsSchema>;
