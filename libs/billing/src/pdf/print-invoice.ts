import type { Locale, Seller } from '@app/accounts';
import { formatMoney, groupDigits } from '@app/platform';
import type { Issued } from '../bills/issued.js';
import { isOfTrial } from '../bills/number-series.js';
import { INVOICE_WORDS } from './invoice-words.js';
import { type Cells, type Text, Typesetter } from './typesetter.js';

/** A bill or a voucher, in the words of one language. */
export interface Printable extends Issued {
  title: string;
  seller: Seller;
  /** Labels and values. A fact with no value is left out. */
  facts: [string, string | null][];
  lines: { what: string; how?: string; unitPrice?: string; rates: string[]; net: string }[];
  totalLabel: string;
  /** How it is settled, if not by a payment. */
  settled: string | null;
  number: string | null;
}

const WHOLE = [{ share: 1 }];
const HALVES = [{ share: 0.5 }, { share: 0.5 }];
const FACTS = [{ share: 0.25 }, { share: 0.75 }];
const TABLE = [{ share: 0.52 }, ...[0.17, 0.11, 0.2].map((share) => ({ share, right: true }))];
const SUMS = [0.7, 0.3].map((share) => ({ share, right: true }));

const faint = (text: string): Text => ({ text, size: 8, faint: true });
const large = (text: string): Text => ({ text, size: 12 });

export async function printInvoice(document: Printable, locale: Locale): Promise<Buffer> {
  const { number, seller, buyer, currency } = document;
  const words = INVOICE_WORDS[locale];
  const title = isOfTrial(number) ? words.ofTrial : document.title;
  const name = [title, number].filter(Boolean).join(' ');
  const page = new Typesetter(locale, {
    Title: name,
    Author: seller.name,
    CreationDate: document.issuedAt,
  });
  const money = (amount: string): string => `${groupDigits(amount)} ${currency}`;
  const taxId = (id?: string | null): string | null => (id ? `${words.taxId}: ${id}` : null);

  await page.row(WHOLE, [[{ text: title, size: 22 }]]);
  page.space(10);
  for (const [label, value] of document.facts) {
    if (value) await page.row(FACTS, [[{ text: label, faint: true }], [value]]);
  }
  page.space(14);
  const { billTo } = buyer;
  await page.row(HALVES, [
    [
      faint(words.buyer),
      large(billTo?.legalName ?? buyer.name),
      billTo?.address ?? null,
      taxId(billTo?.taxId),
    ],
    [
      faint(words.seller),
      large(seller.name),
      seller.address,
      taxId(seller.taxId),
      seller.email,
      seller.phone,
    ],
  ]);
  page.space(18);

  const headings: Cells = [words.description, words.unitPrice, words.tax, words.amount].map(
    (text) => [faint(text)],
  );
  page.heading = async () => {
    await page.row(TABLE, headings);
    page.rule();
  };
  await page.heading();
  for (const { what, how, unitPrice = '', rates, net } of document.lines) {
    await page.row(TABLE, [
      [what, how ? faint(how) : null],
      [groupDigits(unitPrice)],
      rates,
      [groupDigits(net)],
    ]);
    page.space(4);
  }
  page.heading = undefined;
  page.rule();

  const sums = [
    [words.net, money(formatMoney(document.net, currency))],
    ...document.taxes.map((tax) => [
      words.taxOn(`${tax.name} ${tax.percent}%`, money(tax.base)),
      money(tax.amount),
    ]),
  ];
  for (const cells of sums)
    await page.row(
      SUMS,
      cells.map((text) => [text]),
    );
  await page.row(SUMS, [
    [large(document.totalLabel)],
    [large(money(formatMoney(document.total, currency)))],
  ]);
  page.space(14);
  if (buyer.taxExemption) {
    await page.row(WHOLE, [[document.taxes.length > 0 && words.untaxedLines, buyer.taxExemption]]);
    page.space(10);
  }
  const payment = [
    faint(words.howToPay),
    seller.howToPay,
    large(`${words.reference}: ${buyer.paymentReference}`),
  ];
  await page.row(WHOLE, [document.settled ? [document.settled] : payment]);
  page.space(10);
  await page.row(WHOLE, [[words.caveat && faint(words.caveat)]]);
  return page.finish((at, of) => `${name} · ${words.page(at, of)}`);
}
