import { Fieldset } from '@mantine/core';
import { Section } from '../../../../shared/section';
import { useResourceWords } from '../../../../words/resource.words';
import type { Tariff } from '../../../../work/spec/book-choices';
import { ALL_KINDS } from '../../../../work/spec/kinds';
import type { PriceBook } from '../price-book';
import { placeName, sizeName, tableName } from '../price-lists';
import { type PriceWords, usePriceWords } from '../prices.words';
import { type Path, valueAt } from './draft';
import { useEditorWords } from './editor.words';
import { DecimalField, Fields, Optional } from './fields';

/** Paths are below the tariff. */
interface PriceGroup {
  legend: string;
  unit?: string;
  prices: [label: string, ...path: Path][];
}

const BY_PLACE = [
  ['setupFee', 'amount', 'setupFee'],
  ['traffic', 'perGb', 'perGb'],
  ['bandwidth_p95', 'perMbps', 'perMbps'],
  ['addresses', 'perAddress', 'perAddress'],
] as const;

function* priceGroups(
  tariff: Tariff & Partial<PriceBook['crossRegion']>,
  words: PriceWords,
): Generator<PriceGroup> {
  const { occupancy = [], network = [], routingSurchargePercent, routes, tiers } = tariff;
  for (const [item, field, word] of BY_PLACE) {
    const rows = tariff[item] ?? [];
    yield {
      legend: words[word],
      prices: rows.map((row, at) => [placeName(row, words), item, at, field]),
    };
  }
  for (const [at, row] of occupancy.entries()) {
    const sizes = Object.keys(row.monthlyBySize).sort((a, b) => parseFloat(a) - parseFloat(b));
    yield {
      legend: `${words.monthly} · ${placeName(row, words)}`,
      prices: sizes.map((size) => [sizeName(size), 'occupancy', at, 'monthlyBySize', size]),
    };
  }
  for (const [at, table] of network.entries()) {
    yield {
      legend: `${words.monthly} · ${tableName(table, words)}`,
      prices: table.rates.map(({ mbps }, i) => [
        `${mbps} Mbps`,
        'network',
        at,
        'rates',
        i,
        'monthly',
      ]),
    };
  }
  yield {
    legend: words.surcharges,
    unit: '%',
    prices: (['active_standby', 'load_sharing'] as const)
      .filter((routing) => routingSurchargePercent?.[routing] !== undefined)
      .map((routing) => [words.routings[routing], 'routingSurchargePercent', routing]),
  };
  if (routes) {
    const label = words.since(words.routeBeyond(routes.included), routes.from);
    yield { legend: words.monthly, prices: [[label, 'routes', 'perRoute']] };
  }
  if (tiers) {
    yield {
      legend: words.since(words.perMbps, tariff.from),
      prices: tiers.map((tier, at) => [
        words.tier(tier.fromMbps, tier.belowMbps),
        'tiers',
        at,
        'perMbps',
      ]),
    };
  }
}

/** The tariffs that a book has, each with its prices as the editor groups them. */
export function useTariffs(book: PriceBook) {
  const words = usePriceWords();
  const { kinds } = useResourceWords();
  return [
    ...ALL_KINDS.map((kind) => ({ title: kinds[kind], path: ['tariffs', kind] })),
    { title: words.crossRegion, path: ['crossRegion'] },
  ].flatMap(({ title, path }) => {
    const tariff = valueAt(book, path) as Tariff | undefined;
    if (!tariff) return [];
    const groups = [...priceGroups(tariff, words)].filter(({ prices }) => prices.length > 0);
    return { title, path, tariff, groups };
  });
}

/** The prices of each tariff that the book began with. */
export function TariffForms({ source }: { source: PriceBook }) {
  const { sell } = useEditorWords();
  return useTariffs(source).map(({ title, path, tariff, groups }) => (
    <Section key={title} title={title}>
      <Optional path={path} label={sell(groups.length === 0)} initial={tariff}>
        {groups.map(({ legend, unit, prices }, index) => (
          <Fieldset key={index} legend={legend}>
            <Fields least={120}>
              {prices.map(([label, ...below]) => (
                <DecimalField
                  key={below.join()}
                  required
                  withAsterisk={false}
                  mt="auto"
                  path={[...path, ...below]}
                  label={label}
                  unit={unit}
                />
              ))}
            </Fields>
          </Fieldset>
        ))}
      </Optional>
    </Section>
  ));
}
