import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useOptionWords } from './options.words';
import type { FileType, Options } from './send-file';

// The source says what a file holds, not how it is read, and has its own field.
type Name = Exclude<keyof Options, 'source'>;

const EXAMPLES: Partial<Record<Name, string>> = {
  encoding: 'gb18030, big5',
  timeZone: 'Asia/Shanghai',
  columns: 'Payer:accountId,Sum:amount',
  ignore: 'Branch,Teller',
  intervalSeconds: '300',
};

const STATEMENT_EXAMPLES = { ...EXAMPLES, currency: 'CNY', columns: 'Day:date,Received:credit' };

function namesFor(type: FileType): Name[] {
  const common: Name[] = ['decimal', 'dateOrder', 'timeZone', 'encoding', 'delimiter', 'sheet'];
  if (type === 'bandwidth')
    return [
      'unit',
      'timeColumn',
      'inColumn',
      'outColumn',
      'duplicates',
      'intervalSeconds',
      'timeMarks',
      ...common,
    ];
  if (type === 'bank-statement') return ['currency', 'columns', 'ignore', ...common];
  return [...(type === 'entries' ? (['type'] as const) : []), 'columns', 'ignore', ...common];
}

interface ReadOptionsProps {
  type: FileType;
  options: Options;
  onChange: (options: Options) => void;
}

/** What settles a file that can be read in more than one way. */
export function ReadOptions({ type, options, onChange }: ReadOptionsProps) {
  const words = useOptionWords();
  const choices: Partial<Record<Name, Record<string, string>>> = words.choices;
  return (
    <details>
      <Text component="summary" size="sm" fw={500} py={4} style={{ cursor: 'pointer' }}>
        {words.title}
      </Text>
      <Text size="sm" c="dimmed" mb="xs">
        {words.note}
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }} verticalSpacing="sm">
        {namesFor(type).map((name) => {
          const input = {
            label: `${words.labels[name]} (${name})`,
            value: options[name] ?? '',
            onChange: ({ target }: { target: { value: string } }) =>
              onChange({ ...options, [name]: target.value || undefined }),
          };
          const example = (type === 'bank-statement' ? STATEMENT_EXAMPLES : EXAMPLES)[name];
          const offered = choices[name] && Object.entries({ '': words.fromFile, ...choices[name] });
          return offered ? (
            <NativeSelect
              key={name}
              {...input}
              data={offered.map(([value, label]) => ({ value, label }))}
            />
          ) : (
            <TextInput key={name} {...input} placeholder={example && words.example(example)} />
          );
        })}
      </SimpleGrid>
    </details>
  );
}
