import { readFileSync } from 'node:fs';
import { LOCALES } from '@app/accounts';
import { Decimal, formatMoney } from '@app/platform';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NOTICE_TYPES } from '../notice-facts.js';
import { smsContent } from './sms-content.js';
import { smsText } from './sms-text.js';
import { SMS_KINDS, SMS_WORDING } from './sms-wording.js';
import { tencentParameters, tencentTemplate } from './tencent-parameters.js';
import { TENCENT_WORDING } from './tencent-wording.js';

const resource = (isolateAt, destroyAt) => ({ id: 'port-1', isolateAt, destroyAt });
const FACTS = {
  accountName: 'Acme',
  currency: 'CNY',
  timeZone: 'Asia/Kolkata',
  balance: '-5516.13',
  amountToClear: '4516.13',
  resources: [
    resource('2026-12-30T00:00:00Z', '2027-01-14T00:00:00Z'),
    resource('2026-12-24T00:00:59Z', '2026-12-31T20:00:00Z'),
  ],
};
const ENDING = { resources: [{ ...FACTS.resources[0], endsAt: '2026-12-20T18:30:00Z' }] };
const OWN_FACTS = {
  end_scheduled: ENDING,
  end_reminder: ENDING,
  bill_issued: { bill: { period: '2026-11', total: '7000.50' } },
  payment_reminder: {
    bill: {
      period: '2026-11',
      terms: { toPay: '70.00', dueAt: '2026-12-15T02:30:00Z', earlier: [] },
    },
  },
  low_balance: { projection: { shortfall: '12.30', closesAt: '2026-12-01T02:30:00Z' } },
};
const WITHOUT_A_TEXT = ['payment_short', 'end_reminder', 'credit_note_issued', 'link_requested'];
const content = (type, facts = {}) =>
  smsContent({
    type,
    accountId: 'customer-acme.com',
    facts: { ...FACTS, ...OWN_FACTS[type], ...facts },
  });

/** What the customer reads once Tencent has filled the template in, with figures written plainly. */
function asReceived(sms, locale) {
  const parameters = tencentParameters(sms, locale);
  const template = tencentTemplate(sms.kind, locale);
  expect(parameters).toHaveLength(template.match(/\{\d+\}/g).length);
  for (const parameter of parameters) expect(parameter).toMatch(/^.{1,6}$/);
  return template
    .replace(/\{(\d+)\}/g, (_, position) => parameters[position - 1])
    .replace(/(\d)(?: point |点)(\d+)(?: \(in |（单位|（単位)/g, '$1.$2 ')
    .replace(/(\d{4})(?:, date |, month |年)/g, '$1-')
    .replace(/(?:, time |日|の)(\d\d:\d\d)(?: \(|（时区|（)(UTC.{6})./g, ' $1 ($2)');
}

test.each([
  ['bill_issued', ['2026-11', '7000.50 CNY', '-5516.13 CNY']],
  ['low_balance', ['12.30 CNY', '2026-12-01 08:00']],
  ['arrears_started', ['4516.13 CNY', '2026-12-24 05:30']],
  ['isolation_warning', ['4516.13 CNY', '2026-12-24 05:30']],
  ['isolated', ['4516.13 CNY', '2027-01-01 01:30']],
  ['destruction_warning', ['4516.13 CNY', '2027-01-01 01:30']],
  ['deadline_changed', ['4516.13 CNY', '2026-12-24 05:30']],
  ['destroyed', ['4516.13 CNY']],
  ['end_scheduled', ['2026-12-21 00:00']],
  ['end_reminder', ['2026-12-21 00:00']],
])('%s states %j in every language, by both drivers', (type, figures) => {
  for (const locale of LOCALES) {
    for (const figure of figures) {
      const isTime = figure.includes(':');
      expect(smsText(content(type), locale)).toContain(
        isTime ? `${figure} (Asia/Kolkata)` : figure,
      );
      expect(asReceived(content(type), locale)).toContain(
        isTime ? `${figure} (UTC+05:30)` : figure,
      );
    }
  }
});

test('every kind is reached, and names the account in a way that is no link', () => {
  const all = [
    ...NOTICE_TYPES.filter((type) => !WITHOUT_A_TEXT.includes(type)).map((type) => content(type)),
    ...['arrears_started', 'isolated', 'deadline_changed'].map((type) =>
      content(type, { resources: [resource(null, null)] }),
    ),
    content('arrears_cleared', { resources: [{ stopped: 'destroying' }] }),
  ];
  expect(all.map(({ kind }) => kind)).toEqual(SMS_KINDS);
  for (const sms of all) {
    for (const locale of LOCALES) {
      expect(smsText(sms, locale)).toContain('Acme');
      expect(asReceived(sms, locale)).toContain('me*com');
    }
  }
});

test.each([
  ['end_reminder', { overdue: 'isolation' }, 'end_scheduled'],
  ['payment_short', {}, 'arrears_started_undated'],
  ['deadline_changed', { overdue: 'isolation' }, 'arrears_started_undated'],
  ['isolated', { stopped: 'suspended' }, 'destruction_warning'],
  ['isolated', { stopped: 'suspended', destroyAt: null }, 'arrears_started_undated'],
])('%s with %j borrows the text of %s, which is true of it', (type, more, kind) => {
  const resources = [{ ...FACTS.resources[0], ...more }];
  expect(content(type, { resources }).kind).toBe(kind);
});

test('a free text that promises resumption says when a bill comes first', () => {
  const ask = { closeFirst: '2027-01-01T00:00:00Z' };
  expect(smsText(content('isolated', { ask }), 'en')).toContain('needs that bill paid too');
  expect(smsText(content('isolated'), 'en')).not.toContain('bill');
});

test('a cut port is told without a word of debt', () => {
  for (const locale of LOCALES) {
    expect(smsText(content('port_interrupted'), locale)).not.toMatch(/\d|arrears|pay|欠|払/i);
  }
});

test('an amount in parameters is exact, and always fits below a billion', () => {
  const SCALES = { '': 1, k: 1e3, M: 1e6, 万: 1e4, 亿: 1e8, 億: 1e8 };
  const minorUnits = fc
    .integer({ min: 1, max: 14 })
    .chain((digits) => fc.bigInt(-(10n ** BigInt(digits - 1)), 10n ** BigInt(digits) - 1n));
  const currencies = fc.constantFrom('CNY', 'JPY');
  fc.assert(
    fc.property(minorUnits, currencies, fc.constantFrom(...LOCALES), (units, currency, locale) => {
      const amount = formatMoney(units, currency);
      const sms = content('destroyed', { amountToClear: amount, currency });
      if (/^[-\d]{10}/.test(amount) && !tencentParameters(sms, locale)) return;
      const [, number, unit] = /(-?\d+\.\d+) (\S?) ?(?:CNY|JPY)/.exec(asReceived(sms, locale));
      expect(new Decimal(number).times(SCALES[unit]).toFixed()).toBe(new Decimal(amount).toFixed());
    }),
    { numRuns: 1000 },
  );
});

test('a template demands nothing, has text between its variables, and keeps their order', () => {
  const slotsOf = (text) => text.match(/\{\w+\}/g);
  for (const kind of SMS_KINDS) {
    for (const locale of LOCALES) {
      const template = tencentTemplate(kind, locale);
      expect(template).not.toMatch(/\bpay|\bdue\b|arrears|[催缴欠付払]|充值|入金|請求/i);
      expect(template).not.toMatch(/\}\P{L}*\{/u);
      expect(slotsOf(TENCENT_WORDING[kind][locale])).toEqual(slotsOf(SMS_WORDING[kind][locale]));
    }
  }
});

test('templates that were registered for 0.1.0 still get their parameters in order', () => {
  const DUE_FIRST = 'account due deadline';
  const DEADLINE_FIRST = 'account deadline due';
  const orders = (kind) =>
    LOCALES.map((locale) => SMS_WORDING[kind][locale].match(/(?<=\{)\w+/g).join(' '));
  for (const kind of ['low_balance', 'arrears_started'])
    expect(orders(kind), kind).toEqual([DUE_FIRST, DEADLINE_FIRST, DEADLINE_FIRST]);
  for (const [kind, order] of Object.entries({
    bill_issued: 'account period total balance',
    isolation_warning: DEADLINE_FIRST,
    isolated: DUE_FIRST,
    destruction_warning: DEADLINE_FIRST,
    deadline_changed: DUE_FIRST,
    destroyed: 'account due',
    arrears_started_undated: 'account due',
    isolated_undated: 'account due',
    deadline_changed_undated: 'account due',
    arrears_cleared: 'account',
    port_interrupted: 'account',
  }))
    expect(orders(kind), kind).toEqual([order, order, order]);
});

test('the example lists exactly the templates that the parameters are made for', () => {
  const rows = readFileSync('examples/tencent-sms-templates.tsv', 'utf8').trimEnd().split('\n');
  expect(rows.map((row) => row.split('\t'))).toEqual([
    ['locale', 'key', 'template'],
    ...LOCALES.flatMap((locale) =>
      SMS_KINDS.map((kind) => [locale, kind, tencentTemplate(kind, locale)]),
    ),
  ]);
});
