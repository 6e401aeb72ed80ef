import type { Vocabulary } from '../vocabulary.ts';
import type { PhraseReader } from './phrase-reader.ts';
import type { Phrase } from './phrases.ts';

/** Descriptions that bring a food of their own. */
const ADDED_BY = new Map([
  ['buttered', 'butter'],
  ['breaded', 'breadcrumbs'],
  ['battered', 'batter'],
  ['floured', 'flour'],
  ['egged', 'egg'],
  ['honeyed', 'honey'],
  ['brandied', 'brandy'],
  ['larded', 'pork fat'],
  ['malted', 'barley'],
  ['cheesy', 'cheese'],
  ['creamed', 'cream'],
]);

/** The butter in "buttered toast", and on a buttered dish, from where it gets into the food. */
export function addedFoods({ words }: Phrase, phrases: PhraseReader, vocabulary: Vocabulary): string[] {
  const describing = words.filter(({ key }) => ADDED_BY.has(key));
  if (describing.length === 0) return [];
  const reading = phrases.read(words);
  // Creamed butter is only beaten; creamed spinach has cream in it.
  const isVegetable = vocabulary.product(reading?.name ?? '').aisle === 'fruit_and_veg';
  return describing
    .filter((word) => !reading?.matched.includes(word) && (word.key !== 'creamed' || isVegetable))
    .map(({ key }) => ADDED_BY.get(key)!)
    .filter((name) => vocabulary.get(name));
}
