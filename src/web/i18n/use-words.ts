import i18next, { type TFunction } from 'i18next';
import { Store, useStore } from '../ui/store.ts';
import { Formats } from './formats.ts';
import { ingredientNames } from './ingredient-names.ts';

export interface Words {
  t: TFunction;
  format: Formats;
  /** An ingredient in the cook's language. */
  nameOf(name: string): string;
  listOf(names: readonly string[]): string;
}

const MOST_REMEMBERED = 2000;

/** i18next works out every text afresh, which is a third of the time that it takes to draw a list. */
function remembering(translate: TFunction): TFunction {
  const texts = new Map<string, string>();
  const t = (...question: Parameters<TFunction>): string => {
    const key = JSON.stringify(question);
    if (texts.size >= MOST_REMEMBERED) texts.clear();
    if (!texts.has(key)) texts.set(key, String(translate(...question)));
    return texts.get(key)!;
  };
  return t as TFunction;
}

function presentWords(): Words {
  const language = i18next.language ?? 'en';
  const format = new Formats(language, i18next.dir(language) === 'rtl');
  const names = ingredientNames.get();
  const nameOf = (name: string): string => names.get(name)?.[0] ?? name;
  return {
    t: remembering(i18next.getFixedT(language)),
    format,
    nameOf,
    listOf: (listed) => format.list(listed.map(nameOf)),
  };
}

const words = new Store(presentWords());

/** Redraws all that has words, for a new language or for messages that came late. */
export function renewWords(): void {
  words.set(presentWords());
}

export function useWords(): Words {
  return useStore(words);
}
