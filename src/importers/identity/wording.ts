import { fold } from '../../domain/fold.ts';
import type { Recipe } from '../../domain/recipe.ts';
import { shortHash } from './short-hash.ts';

/** What a cook works from. A new picture or rating changes none of it. */
export type Wording = Pick<Recipe, 'title' | 'lines' | 'steps' | 'minutes' | 'servings'>;

export function wordingId({ title, lines, steps, minutes, servings }: Wording): string {
  return shortHash([title, lines, steps, minutes, servings]);
}

/** The id that outlives every edit but one to the title or the address. */
export function titleId({ title, url }: Pick<Recipe, 'title' | 'url'>): string {
  const letters = title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return shortHash(['title', letters || title, url]);
}

/** Scripts without spaces count letter by letter. */
function wordsOf(texts: readonly string[]): string[] {
  return (
    fold(texts.join(' ')).match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Thai}]|\p{N}+|[^\s\p{N}\p{sc=Han}]+/gu) ?? []
  );
}

/** The share of their words that two texts have in common, from 0 to 1. */
function sharedWords(one: readonly string[], other: readonly string[]): number {
  const [ours, theirs] = [wordsOf(one), wordsOf(other)];
  const unpaired = new Map<string, number>();
  for (const word of ours) unpaired.set(word, (unpaired.get(word) ?? 0) + 1);
  let pairs = 0;
  for (const word of theirs) {
    const left = unpaired.get(word) ?? 0;
    if (left > 0) pairs++;
    unpaired.set(word, left - 1);
  }
  return (2 * pairs) / (ours.length + theirs.length || 1);
}

/** From 0 to 1. The ingredients count most, and alone where one of the two has no method. */
export function likeness(one: Wording, other: Wording): number {
  const ofLines = sharedWords(one.lines, other.lines);
  if (one.steps.length === 0 || other.steps.length === 0) return ofLines;
  return 0.7 * ofLines + 0.3 * sharedWords(one.steps, other.steps);
}

/** Two cooks' pancakes share their foods, but hardly their amounts and sentences too. */
const LIKENESS_OF_AN_EDIT = 0.76;
/** With one title at one address, less is needed. An address can still be a whole book's. */
const LIKENESS_ON_ONE_PAGE = 0.45;

/** Whether two recipes of one title are versions of the same. */
export function isVersionOf(one: Wording & { url?: string }, other: Wording & { url?: string }): boolean {
  const isOnePage = one.url !== undefined && one.url === other.url;
  if (one.lines.join('\n') === other.lines.join('\n')) return true;
  return likeness(one, other) >= (isOnePage ? LIKENESS_ON_ONE_PAGE : LIKENESS_OF_AN_EDIT);
}
