import { fold } from '../../domain/fold.ts';
import type { RecipeDetails } from '../../domain/recipe.ts';

/** Scripts that put no space between words, and Korean, whose dish names are written as one. */
const UNSPACED =
  '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
const WORD_OR_RUN = new RegExp(`[${UNSPACED}]+|[^ ${UNSPACED}]+`, 'gu');
/** The l' of "soupe à l'oignon", and the Arabic article. Both are written as part of the next word. */
const ELIDED_ARTICLE = /(?<!\p{L})(?:[ld]|all|dell)['’](?=\p{L})/giu;
const ARABIC_ARTICLE = /^(?:[وب]?ال)(?=\p{L}{2})/u;

/** What a dish search reads of a recipe: its title, its cuisine and its tags, each on a line. */
export function titleTextOf({
  title,
  cuisine,
  tags = [],
}: Pick<RecipeDetails, 'title' | 'cuisine' | 'tags'>): string {
  return [title, ...(cuisine ? [cuisine] : []), ...tags].join('\n');
}

export function isUnspaced(word: string): boolean {
  return HAS_UNSPACED.test(word);
}

/** Folded words. A run of a script without spaces is one word. */
export function wordsOf(text: string): string[] {
  return fold(text).match(WORD_OR_RUN) ?? [];
}

/**
 * The words under which a line is indexed. A run without spaces is taken character by character, so that any part
 * of it can be found as a phrase. A word with its article joined on is also indexed without.
 */
export function indexedWordsOf(line: string): string[] {
  const words = wordsOf(line);
  const parted = line.replace(ELIDED_ARTICLE, '$& ');
  const bare = parted === line ? [] : wordsOf(parted).filter((word) => !words.includes(word));
  for (const word of words) {
    if (ARABIC_ARTICLE.test(word)) bare.push(word.replace(ARABIC_ARTICLE, ''));
  }
  return [...words, ...bare].flatMap((word) => (isUnspaced(word) ? [...word] : word));
}
