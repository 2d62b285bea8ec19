import { type Locale, LOCALES } from '@app/accounts';
import { lineSchema } from '@app/platform';
import { z } from 'zod';
import { SMS_KINDS, type SmsKind } from './sms-wording.js';

const templateId = z
  .union([z.string(), z.int()], 'must be a template id such as "1234567"')
  .transform(String)
  .refine((id) => /^\d+$/.test(id), 'must be a template id such as "1234567"');

const templates = z.partialRecord(z.enum(SMS_KINDS), z.partialRecord(z.enum(LOCALES), templateId));

/** Tencent approves templates and signatures for mainland China apart from those for elsewhere. */
export const tencentTemplatesSchema = z
  .strictObject({
    mainland: z.strictObject({ signName: lineSchema(), templates }).optional(),
    global: z
      .strictObject({
        signName: lineSchema().optional(),
        senderId: lineSchema().optional(),
        templates,
      })
      .optional(),
  })
  .refine(({ mainland, global }) => mainland ?? global, 'must have "mainland" or "global"');
export type TencentTemplates = z.infer<typeof tencentTemplatesSchema>;

const ROUTES = ['mainland', 'global'] as const;
type Route = (typeof ROUTES)[number];

export const routeTo = (number: string): Route =>
  number.startsWith('+86') ? 'mainland' : 'global';

export interface ChosenTemplate {
  id: string;
  locale: Locale;
  signName?: string;
  senderId?: string;
}

/** A warning in another language serves better than none. */
export function chooseTemplate(
  all: TencentTemplates,
  route: Route,
  kind: SmsKind,
  preferred: Locale,
): ChosenTemplate | null {
  const section = all[route];
  if (!section) return null;
  const { templates, ...sender } = section;
  for (const locale of [preferred, ...LOCALES]) {
    const id = templates[kind]?.[locale];
    if (id) return { id, locale, ...sender };
  }
  return null;
}

/** What the operator should hear at start-up, rather than from a failed delivery. */
export function* templateGaps(all: TencentTemplates): Iterable<string> {
  for (const route of ROUTES) {
    const ids = all[route]?.templates;
    if (!ids) {
      yield `there are no ${route} templates, so SMS to ${route} numbers will fail.`;
      continue;
    }
    const absent = SMS_KINDS.filter((kind) => !LOCALES.some((locale) => ids[kind]?.[locale]));
    if (absent.length > 0)
      yield `no ${route} template, so SMS will fail, for ${absent.join(', ')}.`;
    const partial = LOCALES.filter((locale) =>
      SMS_KINDS.some((kind) => !absent.includes(kind) && !ids[kind]?.[locale]),
    );
    if (partial.length > 0) {
      yield `${route} templates are missing in ${partial.join(', ')}, so another language stands in.`;
    }
  }
}
