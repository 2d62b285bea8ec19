export const CONTACT_ROLES = [
  'creator',
  'resource_collaborator',
  'finance_collaborator',
  'collaborator',
] as const;
export type ContactRole = (typeof CONTACT_ROLES)[number];

export const LOCALES = ['en', 'zh-CN', 'ja'] as const;
export type Locale = (typeof LOCALES)[number];
