import { Text } from '@mantine/core';
import { Refusal } from '../api/client';
import { useCommonWords } from '../words/common.words';
import { useLanguage } from '../words/words';
import { CODES } from './codes.words';
import { inLanguage } from './translator';
import { useTranslation } from './use-translation';

/** A warning or a last error: in the page's language, or else as the service wrote it. */
export function useServiceText(): (text: string) => string {
  const translate = useTranslation();
  return (text) => translate(text) ?? text;
}

export function ServiceText({ children }: { children: string }) {
  return useServiceText()(children);
}

/** A fault of a refusal. One with no translation is told by its code, above the English. */
export function FaultText({ code, message }: { code: string; message: string }) {
  const language = useLanguage();
  const { failed } = useCommonWords();
  const translated = useTranslation()(message);
  // The console's own refusals have no code, and are in the page's language already.
  if (!code) return message;
  if (translated !== undefined || language === 'en') return translated;
  return (
    <>
      {inLanguage(CODES[code], language) ?? failed}
      <Text component="span" display="block" size="xs" lang="en">
        {message}
      </Text>
    </>
  );
}

/** What a refusal says of one field, to stand beneath its input. */
export function faultAt(error: Error | null, path: string) {
  if (!(error instanceof Refusal)) return undefined;
  const { code, errors } = error.problem;
  const fault = errors.find(({ field }) => field === path);
  return fault && <FaultText code={code} message={fault.message} />;
}
