import { DIETS, type Diet } from '../domain/diet.ts';
import type { Vocabulary } from '../ingredients/vocabulary.ts';
import { isGuess, ROLE_COUNT, type IndexColumns } from './index-columns.ts';

/** A bit for each diet, and above those a bit for each diet with the right brands. */
export function dietMask(diets: readonly Diet[], checksBrands: boolean): number {
  const mask = diets.reduce((bits, diet) => bits | (1 << DIETS.indexOf(diet)), 0);
  return checksBrands ? mask << DIETS.length : mask;
}

/** What a stored name fits. Whoever checks the brand of a stock does not buy the chicken stock that it may be. */
export function maskOfName(storedName: string, name: string, vocabulary: Vocabulary): number {
  const withTheRightBrand = DIETS.filter(
    (diet) => isGuess(storedName) || vocabulary.doubts.fitsWithTheRightBrand(name, diet),
  );
  return dietMask(vocabulary.get(name)?.diets ?? [], false) | dietMask(withTheRightBrand, true);
}

/** What each recipe fits: what all its foods do, if it has any. `names` are today's for those of the columns. */
export function dietMasksOf(
  columns: IndexColumns,
  names: readonly string[],
  vocabulary: Vocabulary,
): Uint8Array {
  const { starts, entries } = columns;
  const ofName = columns.names.map((stored, number) => maskOfName(stored, names[number]!, vocabulary));
  const masks = new Uint8Array(starts.length - 1);
  for (let recipe = 0; recipe < masks.length; recipe++) {
    let mask = starts[recipe + 1]! > starts[recipe]! ? ~0 : 0;
    for (let at = starts[recipe]!; at < starts[recipe + 1]!; at++)
      mask &= ofName[Math.floor(entries[at]! / ROLE_COUNT)]!;
    masks[recipe] = mask;
  }
  return masks;
}
