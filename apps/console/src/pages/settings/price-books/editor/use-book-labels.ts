import { useCommonWords } from '../../../../words/common.words';
import { usePolicyWords } from '../../policies/policies.words';
import type { PriceBook } from '../price-book';
import { useBookWords } from '../price-books.words';
import { usePriceWords } from '../prices.words';
import type { Path } from './draft';
import { useEditorWords } from './editor.words';
import { useTariffs } from './tariff-forms';

/** Each field of the editor by its path, named as the page names it and the part that holds it. */
export function useBookLabels(book: PriceBook): Record<string, string> {
  const words = useEditorWords();
  const prices = usePriceWords();
  const policies = usePolicyWords();
  const { name } = useCommonWords();
  const { id, currency } = useBookWords();
  const { zone: timeZone, from, smallDebt, products, taxes } = words;
  const labels: Record<string, string> = {
    id,
    name,
    currency,
    timeZone,
    from,
    smallDebt,
    products,
    taxes,
  };
  const add = (path: Path, part: string, fields: Record<string, string>) => {
    labels[path.join('.')] = part;
    for (const [field, label] of Object.entries(fields))
      labels[[...path, field].join('.')] = `${part} · ${label}`;
  };
  for (const product of Object.keys(book.products ?? {})) {
    add(['products', product], product, {
      name,
      monthly: prices.monthly,
      setupFee: prices.setupFee,
      'policy.protectionHours': `${policies.protection} (${policies.hours})`,
      'policy.isolationHours': `${policies.isolation} (${policies.hours})`,
      'bandwidth.commitPerMbps': prices.commitPerMbps,
      'bandwidth.overagePerMbps': prices.overagePerMbps,
    });
  }
  for (const index of (book.taxes ?? []).keys()) {
    const fields = { name, percent: words.rate, from, items: words.taxedItems };
    add(['taxes', index], words.tax(index + 1), fields);
  }
  for (const { title, path, groups } of useTariffs(book)) {
    const fields = groups.flatMap(({ legend, prices }) =>
      prices.map(([label, ...below]) => [below.join('.'), `${legend} · ${label}`] as const),
    );
    add(path, title, Object.fromEntries(fields));
  }
  return labels;
}
