import { expect, it } from 'vitest';
import { parseSender } from './sender.js';

it.each([
  ['Billing <billing@example.com>', 'Billing', 'billing@example.com'],
  ['"Acme, Inc." <no-reply+bills@example.com>', 'Acme, Inc.', 'no-reply+bills@example.com'],
  ['账务中心 <billing@example.com>', '账务中心', 'billing@example.com'],
  [' billing@example.com ', '', 'billing@example.com'],
  ['graceline@localhost', '', 'graceline@localhost'],
])('reads the sender %j', (text, name, address) => {
  expect(parseSender(text)).toEqual({ name, address });
});

it.each([
  '',
  'Billing',
  'billing@',
  'Billing <>',
  'Billing billing@example.com',
  'Billing <billing@example.com',
  'billing@example..com',
  'a@example.com, b@example.com',
  'Team: a@example.com;',
  'Billing\r\nBcc: x <billing@example.com>',
])('refuses the sender %j', (text) => {
  expect(parseSender(text)).toBeNull();
});
