import i18next from 'i18next';

import { isLanguageTag } from '../../domain/language-tag.ts';
import { currentAddress, navigate } from '../address/history.ts';
import { readSetting, writeSetting } from '../storage/device-settings.ts';
import { Store } from '../ui/store.ts';
import { folderChain, matchLanguage, tagOf } from './choose-language.ts';
import { ingredientNames } from './ingredient-names.ts';
import { fetchIngredientNames, fetchLanguages, fetchLocaleFile, PSEUDO_LANGUAGE } from './locale-source.ts';
import { readMessages } from './messages.ts';
import { renewWords } from './use-words.ts';

/** Languages go by the names of their folders. */
export const languages = new Store(['en']);
export const currentLanguage = new Store('en');
/** A language that was asked for and could not be had. */
export const missingLanguage = new Store<string | undefined>(undefined);
let latestRequest = 0;

export type Namespace = 'translation' | 'import';

/** Whether the language has anything in that file. */
export async function loadMessages(language: string, namespace: Namespace): Promise<boolean> {
  const isPseudo = language === PSEUDO_LANGUAGE;
  const read = readMessages(await fetchLocaleFile(isPseudo ? 'en' : language, namespace), tagOf(language));
  const messages = isPseudo ? (await import('./pseudo-locale.ts')).toPseudo(read) : read;
  i18next.addResourceBundle(tagOf(language), namespace, messages, true, true);
  return Object.keys(messages).length > 0;
}

let builtInEnglish: Promise<void> | undefined;

/** The site's English is a file like any other. The built-in copy is fetched only to fill its gaps. */
function fillEnglish(): Promise<void> {
  builtInEnglish ??= import('../../../locales/en/translation.json').then(({ default: builtIn }) => {
    i18next.addResourceBundle('en', 'translation', builtIn, true, false);
    renewWords();
  });
  return builtInEnglish;
}

async function loadEnglish(): Promise<void> {
  const isOnSite = await loadMessages('en', 'translation');
  if (!isOnSite) await fillEnglish();
}

/** The address, then the saved choice, then the browser. */
function wantedLanguage(): string {
  const { lang } = currentAddress.get();
  const match = (wanted?: string): string | undefined => matchLanguage(wanted, languages.get());
  if (lang === PSEUDO_LANGUAGE) return lang;
  // A static host cannot list its folders, so one that the index lacks is still tried.
  if (lang && !match(lang) && isLanguageTag(lang) && missingLanguage.get() !== lang) return lang;
  if (lang && !match(lang)) missingLanguage.set(lang);
  return [lang, readSetting('language'), ...navigator.languages].map(match).find(Boolean) ?? 'en';
}

async function showWantedLanguage(): Promise<void> {
  const request = ++latestRequest;
  const language = wantedLanguage();
  const isListed = languages.get().includes(language);
  const chain = folderChain(language, languages.get());
  const [hasMessages, names] = await Promise.all([
    Promise.all(chain.map((folder) => folder === 'en' || loadMessages(folder, 'translation'))),
    Promise.all(chain.map((folder) => fetchIngredientNames(folder))),
  ]);
  if (request !== latestRequest) return;
  if (!hasMessages.some(Boolean) || !(isListed || hasMessages.at(-1))) {
    missingLanguage.set(language);
    return isListed ? undefined : showWantedLanguage();
  }
  const isStandIn = missingLanguage.get() === currentAddress.get().lang && missingLanguage.get() !== language;
  if (!isStandIn) missingLanguage.set(undefined);
  if (!isListed && language !== PSEUDO_LANGUAGE) languages.set([...languages.get(), language]);
  ingredientNames.set(new Map(names.flatMap((own) => [...own])));
  currentLanguage.set(language);
  await i18next.changeLanguage(tagOf(language));
  Object.assign(document.documentElement, { lang: tagOf(language), dir: i18next.dir() });
  renewWords();
}

export function chooseLanguage(language: string): void {
  writeSetting('language', language);
  const address = currentAddress.get();
  if (address.lang === language) void showWantedLanguage();
  else navigate({ ...address, lang: language }, 'replace');
}

export async function startLanguage(): Promise<void> {
  await i18next.init({
    lng: 'en',
    fallbackLng: 'en',
    resources: {},
    // React escapes what it shows.
    interpolation: { escapeValue: false },
    saveMissing: true,
    missingKeyHandler: () => void fillEnglish().catch(() => undefined),
  });
  await Promise.all([loadEnglish(), fetchLanguages().then(languages.set).then(showWantedLanguage)]);
  renewWords();

  let { lang } = currentAddress.get();
  currentAddress.subscribe(() => {
    if (currentAddress.get().lang === lang) return;
    lang = currentAddress.get().lang;
    void showWantedLanguage();
  });
}
