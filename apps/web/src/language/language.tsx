import { createContext, type ReactNode, useContext, useEffect, useMemo, useState } from 'react';
import type { Language } from '../api/generated';

/** A sentence, or a function that makes one, in each language. A missing one does not compile. */
export type Both<T = string> = Readonly<Record<Language, T>>;

type Said<Words extends Record<string, Both<unknown>>> = {
  readonly [Name in keyof Words]: Words[Name][Language];
};

interface Choice {
  readonly language: Language;
  choose(language: Language): void;
}

const KEY = 'kopeck:language';
const Chosen = createContext<Choice>({ language: 'EN', choose: () => undefined });

/** A browser may forbid storage. A choice then lasts until the page is closed. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The reader's last choice, or else the first of the browser's languages that we have. */
function firstLanguage(): Language {
  const wishes = [withStorage((storage) => storage.getItem(KEY)) ?? '', ...navigator.languages];
  const wish = wishes.find((each) => /^(en|ru)\b/i.test(each));
  return wish?.toUpperCase().startsWith('RU') ? 'RU' : 'EN';
}

export function LanguageProvider({ children }: { readonly children: ReactNode }): ReactNode {
  const [language, setLanguage] = useState(firstLanguage);
  useEffect(() => {
    document.documentElement.lang = language.toLowerCase();
  }, [language]);

  const choice = useMemo<Choice>(
    () => ({
      language,
      choose(chosen) {
        withStorage((storage) => storage.setItem(KEY, chosen));
        setLanguage(chosen);
      },
    }),
    [language],
  );
  return <Chosen.Provider value={choice}>{children}</Chosen.Provider>;
}

export const useLanguageChoice = (): Choice => useContext(Chosen);
export const useLanguage = (): Language => useContext(Chosen).language;

/** A component's words in the reader's language. */
export function useWords<Words extends Record<string, Both<unknown>>>(words: Words): Said<Words> {
  const language = useLanguage();
  return useMemo(() => {
    const entries = Object.entries(words).map(([name, both]) => [name, both[language]]);
    return Object.fromEntries(entries) as Said<Words>;
  }, [words, language]);
}
