import { idSchema, lineSchema } from '@app/platform';
import { z } from 'zod';
import { CONTACT_ROLES, LOCALES } from './contact-terms.js';

export const contactDraftSchema = z.strictObject({
  id: idSchema.optional(),
  name: lineSchema(),
  role: z.enum(CONTACT_ROLES),
  email: z
    .email({ pattern: z.regexes.html5Email, error: 'must be one email address' })
    .max(254)
    .nullish(),
  phone: z
    .string()
    .max(60)
    .nullish()
    .describe('As people type it. It is stored in E.164, such as `+8613800138000`.'),
  locale: z.enum(LOCALES).optional().describe('The language of notices: `en` unless given.'),
});
export type ContactDraft = z.infer<typeof contactDraftSchema>;

export const contactChangeSchema = contactDraftSchema.omit({ id: true }).partial();
export type ContactChange = z.infer<typeof contactChangeSchema>;
