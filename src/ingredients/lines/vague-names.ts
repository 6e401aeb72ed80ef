import { csvTable } from '../csv-rows.ts';
import type { Vocabulary } from '../vocabulary.ts';
import csv from '../vocabulary/vague/may-be.csv?raw';
import type { Foods } from './named-foods.ts';
import type { Reading } from './phrase-reader.ts';
import type { Word } from './word.ts';

/** With one of these, a vague name offers more than the line has named: "fish stock or any other stock". */
const WIDENS = /^(?:(?:an)?other|any|mixed|choice|favou?rite|autres?|otr[oa]s?|andere[nrs]?|altr[aeio])$/;

/**
 * What each vague name may turn out to be. *Made from* cannot say it: were nuts made from peanut, excluding
 * peanut would remove every kind of nut.
 */
export const MAY_BE = csvTable(csv);

const PASTRY = 'shortcrust pastry';
/** Older recipes ask for pastry as "a good crust" or "paste". As names in the vocabulary these would claim too much. */
const MEANS_PASTRY = /(?:^| )crusts?$|^(?:butter |(?:beef )?suet )?paste$/;

/** Pastry, and what it may be made with. */
export function pastryFoods(vocabulary: Vocabulary): string[] {
  return [PASTRY, ...mayBe(PASTRY, [], vocabulary)];
}

export function widens(words: readonly Word[]): boolean {
  return words.some(({ key }) => WIDENS.test(key));
}

/** What `name` may be, narrowed by the foods named with it: a pork kidney is no lamb's. */
function mayBe(name: string, namedWith: readonly string[], vocabulary: Vocabulary): string[] {
  const options = MAY_BE.get(name)?.filter((option) => vocabulary.get(option)) ?? [];
  const named = options.filter((option) =>
    namedWith.some((other) => other === option || vocabulary.get(option)!.madeFrom.includes(other)),
  );
  return named.length > 0 ? named : options;
}

/** Drops the second word of "vegetable stock or broth", which only says the first again. */
export function withoutRestatedStock(foods: Foods, words: readonly Word[], vocabulary: Vocabulary): Foods {
  const isBare = ({ name, holds }: Reading): boolean => name === 'stock' && holds.length === 0;
  if (!foods.others.some(isBare) || widens(words)) return foods;
  const others = foods.others.filter((reading) => !isBare(reading));
  const stocks = vocabulary.related('stock');
  return [...foods.ranked, ...others].some(({ name }) => stocks.includes(name))
    ? { ...foods, others }
    : foods;
}

/** All that the vague names of a line may be. The meat in "white meat chicken" is not vague. */
export function possibleFoods(
  readings: readonly Reading[],
  mentioned: readonly string[],
  vocabulary: Vocabulary,
): string[] {
  const possible: string[] = [];
  for (const name of mentioned) if (MAY_BE.has(name)) possible.push(...mayBe(name, [], vocabulary));
  for (const { name, known, holds } of readings) {
    if (!known && MEANS_PASTRY.test(name)) possible.push(...pastryFoods(vocabulary));
    if (MAY_BE.has(name)) possible.push(...mayBe(name, holds, vocabulary));
    for (const held of holds) {
      if (MAY_BE.has(held) && !vocabulary.isSourceOf(held, name))
        possible.push(...mayBe(held, holds, vocabulary));
    }
  }
  return possible;
}
