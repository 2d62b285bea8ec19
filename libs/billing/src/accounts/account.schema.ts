import { contactDraftSchema } from '@app/accounts';
import { amountSchema, idSchema, lineSchema } from '@app/platform';
import { z } from 'zod';

const accountFields = z.strictObject({
  name: lineSchema(),
  priceBook: idSchema.optional(),
  creditLimit: amountSchema
    .optional()
    .describe('How far below 0 the balance may go before arrears.'),
});

export const accountDraftSchema = accountFields.extend({
  id: idSchema.optional(),
  contacts: z
    .array(contactDraftSchema)
    .max(200)
    .refine(
      (contacts) => contacts.filter(({ role }) => role === 'creator').length === 1,
      'must hold exactly one contact with the role "creator"',
    ),
});
export type AccountDraft = z.infer<typeof accountDraftSchema>;

export const accountChangeSchema = accountFields.partial();
export type AccountChange = z.infer<typeof accountChangeSchema>;
