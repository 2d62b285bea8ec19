import { CUSTOMERS } from './customers.words';
import { DEVICES } from './devices.words';
import { FILES } from './files.words';
import { INPUT } from './input.words';
import { STAFF } from './staff.words';
import type { Translations } from './translator';

export const TRANSLATIONS: Translations = {
  ...CUSTOMERS,
  ...INPUT,
  ...STAFF,
  ...DEVICES,
  ...FILES,
};
