import { NativeSelect } from '@mantine/core';
import { useCommonWords } from './common.words';
import { chosenLanguage, LANGUAGES, useLanguage } from './words';

export function LanguageSelect({ withJapanese = false }: { withJapanese?: boolean }) {
  const choices = Object.entries(LANGUAGES).filter(
    ([language]) => withJapanese || language !== 'ja',
  );
  return (
    <NativeSelect
      size="xs"
      aria-label={useCommonWords().language}
      value={useLanguage()}
      data={choices.map(([value, label]) => ({ value, label }))}
      onChange={(event) => chosenLanguage.set(event.target.value)}
    />
  );
}
