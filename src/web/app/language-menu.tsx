import { Languages } from 'lucide-react';
import type { ReactElement } from 'react';
import { tagOf } from '../i18n/choose-language.ts';
import { chooseLanguage, currentLanguage, languages } from '../i18n/language.ts';
import { useWords } from '../i18n/use-words.ts';
import { MenuButton } from '../ui/menu-button.tsx';
import { useStore } from '../ui/store.ts';

/** What its own speakers call it. */
function nativeName(tag: string): string {
  const name = new Intl.DisplayNames([tag], { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}

export function LanguageMenu(): ReactElement {
  const { t } = useWords();
  const current = useStore(currentLanguage);
  const choices = useStore(languages).map((language) => ({
    // A getter, since naming every language is too slow to do before the menu is opened.
    get label() {
      return nativeName(tagOf(language));
    },
    lang: tagOf(language),
    isCurrent: language === current,
    run: () => chooseLanguage(language),
  }));
  return <MenuButton icon={Languages} label={t('nav.language')} choices={choices} />;
}
