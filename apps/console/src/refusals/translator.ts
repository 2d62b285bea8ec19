/**
 * The service's English, as its source writes it, with the Chinese, or with the Chinese and the
 * Japanese where a customer can meet it. `{slot}` is a particular, which is kept as it is.
 * `<slot>` is more English, which needs a translation of its own.
 */
export type Translations = Record<string, string | [chinese: string, japanese: string]>;

export const SLOT = /\{[a-z]+\}|<[a-z]+>/g;

export function inLanguage(entry: Translations[string] | undefined, language: 'zh-CN' | 'ja') {
  const [chinese, japanese] = typeof entry === 'string' ? [entry] : (entry ?? []);
  return language === 'ja' ? japanese : chinese;
}

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Returns what translates a message whole, or not at all. */
export function translator(translations: Translations, language: 'zh-CN' | 'ja') {
  const forms = Object.entries(translations)
    .flatMap(([english, entry]) => {
      const wording = inLanguage(entry, language);
      const fixed = english.split(SLOT);
      if (wording === undefined) return [];
      const pattern = new RegExp(`^${fixed.map(escaped).join('(.*?)')}$`, 's');
      return { pattern, slots: english.match(SLOT) ?? [], wording, length: fixed.join('').length };
    })
    // Or a short form would take the rest of a longer one for a particular.
    .sort((a, b) => b.length - a.length);

  return function translate(message: string): string | undefined {
    for (const { pattern, slots, wording } of forms) {
      const found = pattern.exec(message)?.slice(1);
      if (!found) continue;
      const values = found.map((text, at) =>
        text && slots[at]?.startsWith('<') ? translate(text) : text,
      );
      if (values.includes(undefined)) continue;
      return wording.replace(SLOT, (slot) => values[slots.findIndex((s) => s === slot)] ?? '');
    }
    return undefined;
  };
}
