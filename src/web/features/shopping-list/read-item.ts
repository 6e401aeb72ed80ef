import { fold } from '../../../domain/fold.ts';
import type { LocalNames } from '../../../domain/local-names.ts';
import type { ParsedLine } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import type { RecordOf } from '../../storage/records.ts';

type ReadLine = (text: string) => ParsedLine;

/** Words that do not change what is bought. A word that is missing here only keeps an item as it was typed. */
const IDLE_WORDS = new Set(['a', 'an', 'of', 'x', 'large', 'medium', 'small', 'de', 'di']);
const MOST_WORDS = 12;
/** "6 x 330 ml" is six bottles, which two litres are not. */
const MULTIPACK = /\d\s*[x×]\s*\d/i;

function isNameAndAmount(
  { text, quantity }: Pick<ParsedLine, 'text' | 'quantity'>,
  name: string,
  names: LocalNames,
  readLine: ReadLine,
): boolean {
  const words = text.split(/\s+/);
  // An amount that was not read would be lost.
  const hasAmount = quantity !== undefined;
  const isForm = (phrase: string): boolean =>
    vocabulary.find(phrase)?.name === name || !!names.get(name)?.some((form) => fold(form) === fold(phrase));
  // "Sugar, brown" is brown sugar.
  const isName = (phrase: string): boolean => isForm(phrase) || isForm(phrase.split(',').reverse().join(' '));
  const isOfAmount = (word: string): boolean =>
    /^[(x×]?\p{N}/u.test(word) || !!readLine(`1 ${word} salt`).quantity?.unit;
  const isIdle = words.map((word) => IDLE_WORDS.has(word.toLowerCase()) || (hasAmount && isOfAmount(word)));
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= words.length; end++) {
      const isRestIdle = isIdle.every((idle, place) => idle || (place >= start && place < end));
      if (isRestIdle && isName(words.slice(start, end).join(' '))) return true;
    }
  }
  return false;
}

/**
 * A plain food and its amount merges with its like. Anything that says more stays as it was typed: "nut-free pesto"
 * is not pesto, nor "kitchen roll" bread.
 */
export function readItem(
  text: string,
  names: LocalNames,
  readLine: ReadLine,
): Pick<RecordOf<'shopping'>, 'name' | 'quantity' | 'line'> {
  const { ingredients, quantity } = readLine(text);
  const [name = ''] = ingredients;
  const isPlain =
    ingredients.length === 1 &&
    !!vocabulary.get(name) &&
    !MULTIPACK.test(text) &&
    text.split(/\s+/).length <= MOST_WORDS &&
    isNameAndAmount({ text, quantity }, name, names, readLine);
  return isPlain ? { name, quantity, line: text } : { name: text };
}
