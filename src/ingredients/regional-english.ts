import type { LocalNames } from '../domain/local-names.ts';
import { englishNames, type Vocabulary } from './vocabulary.ts';

/** Nearly all British names are made of the vocabulary's words, and under a third of any other shipped language's. */
const SHARE_IN_ENGLISH = 2 / 3;

function wordsOf(text: string): string[] {
  return text.toLowerCase().split(/[ -]/);
}

/** Whether names are those of a region of English. A list of names does not say which language it is in. */
export function isWrittenInEnglish(names: LocalNames, vocabulary: Vocabulary): boolean {
  const englishWords = new Set(vocabulary.ingredients.flatMap(englishNames).flatMap(wordsOf));
  const inEnglish = [...names.values()].filter(([shown = '']) =>
    wordsOf(shown).every((word) => englishWords.has(word)),
  );
  return inEnglish.length > names.size * SHARE_IN_ENGLISH;
}
