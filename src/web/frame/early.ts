// Runs before the page is first painted, as a small script of its own. The app works without it.
import { folderChain, matchLanguage, tagOf } from '../i18n/choose-language.ts';
import { readSetting } from '../storage/device-settings.ts';
import { frameInput } from './take-over.ts';

const fields = new URLSearchParams(location.search);
const wantedLanguages = [fields.get('lang'), readSetting('language'), ...navigator.languages].filter(
  (tag): tag is string => Boolean(tag),
);

/** The frame is of the search page, and its words are English. The style sheet hides what does not apply. */
function fitFrame(): void {
  const { classList } = document.documentElement;
  const isSearch =
    (fields.get('view') ?? 'search') === 'search' &&
    !['recipe', 'link', 'shared'].some((name) => fields.has(name));
  classList.toggle('frame-without-search', !isSearch);
  classList.toggle('frame-without-words', tagOf(wantedLanguages[0] ?? 'en').split('-')[0] !== 'en');
}

/** The picker later reads what stands before a comma as a list. */
function endTermOnEnter({ key, target, isComposing }: KeyboardEvent): void {
  const input = frameInput();
  if (key === 'Enter' && !isComposing && target === input && input?.value.trim())
    input.value = input.value.replace(/[\s,]*$/, ', ');
}

/** The app would ask for these only once it has arrived, and would then wait for them. */
async function preloadLanguage(): Promise<void> {
  // By another address, since a preloaded file is handed out once and the app needs that one.
  const { languages }: { languages: string[] } = await (await fetch('locales/index.json?early')).json();
  const language = wantedLanguages.map((tag) => matchLanguage(tag, languages)).find(Boolean) ?? 'en';
  for (const folder of folderChain(language, languages).filter((name) => name !== 'en')) {
    for (const file of ['translation', 'ingredients']) {
      const link = { rel: 'preload', as: 'fetch', crossOrigin: '', href: `locales/${folder}/${file}.json` };
      document.head.append(Object.assign(document.createElement('link'), link));
    }
  }
}

/** Each of these is slow the first time, and the page has nothing to do until the app arrives. */
function warmUp(): void {
  new Intl.ListFormat().format([new Intl.NumberFormat().format(1), new Intl.PluralRules().select(1)]);
  indexedDB.databases().catch(() => undefined);
}

fitFrame();
addEventListener('keydown', endTermOnEnter);
// A service worker has the files at hand.
if (!navigator.serviceWorker?.controller)
  preloadLanguage()
    .then(warmUp)
    .catch(() => undefined);
