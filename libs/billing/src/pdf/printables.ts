import { Decimal, formatMoney, groupDigits, type Month } from '@app/platform';
import { DateTime } from 'luxon';
import type { IssuedTax } from '../bills/issued.js';
import { withoutTax } from '../exports/focus-pricing.js';
import type { Statement, StatementLine } from '../exports/statement.js';
import { chargedFor } from '../rating/bill-line.js';
import type { Voucher } from '../vouchers/voucher.entity.js';
import type { InvoiceWords } from './invoice-words.js';
import type { Printable } from './print-invoice.js';

const UNIT_PRICE_PLACES = 4;

const local = (instant: Date, { timeZone: zone }: Month, format = 'yyyy-MM-dd'): string =>
  DateTime.fromJSDate(instant, { zone }).toFormat(format, { locale: 'en-US' });
const daysOf = ({ days }: Month): string => [days.at(0)?.date, days.at(-1)?.date].join(' – ');
const rateOf = ({ percent }: IssuedTax): string => `${percent}%`;

export function printableBill({ bill, month, lines }: Statement, words: InvoiceWords): Printable {
  const due = `${local(bill.dueAt, month, 'yyyy-MM-dd HH:mm')} (${month.timeZone})`;
  return {
    ...bill,
    title: words.invoice,
    facts: [
      [words.number, bill.number],
      [words.issued, local(bill.issuedAt, month)],
      [words.supplied, daysOf(month)],
      [words.total, `${groupDigits(formatMoney(bill.total, bill.currency))} ${bill.currency}`],
      [words.due, bill.total > 0n ? due : null],
      [words.account, `${bill.buyer.name} (${bill.accountId})`],
    ],
    lines: lines.map((line) => printableLine(line, words)),
    totalLabel: words.total,
    settled: bill.total < 0n ? words.toBalance : null,
  };
}

function printableLine(line: StatementLine, words: InvoiceWords): Printable['lines'][number] {
  const { bill, resource, resourceId, basis, amount, net, taxes = [] } = line;
  const { item, period } = chargedFor(line, bill.period);
  const what =
    line.item === 'correction' ? words.correction(words.items[item], period) : words.items[item];
  const listed = basis.unitPrice as string | undefined;
  const product = basis.productName as string | undefined;
  const agreed = basis.listUnitPrice !== undefined && words.ownPrice;
  return {
    what: [resource.name ?? resourceId, product, what, agreed].filter(Boolean).join(' · '),
    how: `${basis.formula as string}${net ? ` = ${words[taxes.length > 0 ? 'withTax' : 'lessTax'](groupDigits(amount))}` : ''}`,
    unitPrice:
      listed && net ? withoutTax(new Decimal(listed), line).toFixed(UNIT_PRICE_PLACES) : listed,
    rates: bill.taxes.filter((_, place) => taxes.includes(place)).map(rateOf),
    net: net ?? amount,
  };
}

export function printableVoucher(voucher: Voucher, month: Month, words: InvoiceWords): Printable {
  const { kind, subject, issuedAt, taxes } = voucher;
  const isFee = kind === 'setup_fee';
  const net = formatMoney(voucher.net, voucher.currency);
  const what = isFee
    ? { what: `${subject} · ${words.items.setup_fee}`, unitPrice: net }
    : { what: subject };
  return {
    ...voucher,
    title: isFee ? words.invoice : words.creditNote,
    facts: [
      [words.number, voucher.number],
      [words.issued, local(issuedAt, month)],
      [words.corrects, voucher.corrects],
      [words.supplied, isFee ? local(issuedAt, month) : daysOf(month)],
      [words.account, `${voucher.buyer.name} (${voucher.accountId})`],
    ],
    lines: [{ ...what, rates: taxes.map(rateOf), net }],
    totalLabel: isFee ? words.total : words.credited,
    settled: isFee ? words.fromBalance : words.toBalance,
  };
}
