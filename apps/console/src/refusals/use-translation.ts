import { useResourceWords } from '../words/resource.words';
import { type Language, useLanguage } from '../words/words';
import { TRANSLATIONS } from './translations';
import { type Translations, translator } from './translator';
import { ZOD } from './zod.words';

const translators: Partial<Record<Language, ReturnType<typeof translator>>> = {};

function translate(message: string, language: Language, names: Record<string, string>) {
  if (language === 'en') return message;
  if (!translators[language]) {
    const all: Translations = { ...ZOD, ...TRANSLATIONS };
    for (const [name, word] of Object.entries(names)) all[name] = [word, word];
    translators[language] = translator(all, language);
  }
  return translators[language](message);
}

/** Gives a message of the service in the page's language, if there are words for it. */
export function useTranslation(): (message: string) => string | undefined {
  const language = useLanguage();
  const { kinds, states } = useResourceWords();
  return (message) => translate(message, language, { ...kinds, ...states });
}
