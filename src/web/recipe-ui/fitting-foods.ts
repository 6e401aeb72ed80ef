import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { restrictionsOf } from '../../ingredients/restrictions.ts';
import { knownName } from './known-name.ts';
import type { Standing } from './use-standing.ts';

/** Those that a cook with these preferences would keep: no butter for a vegan. */
export function fittingFoods(
  names: readonly string[],
  { diets, exclude }: Pick<Standing, 'diets' | 'exclude'>,
): string[] {
  const { excluded } = restrictionsOf(diets, exclude.map(knownName), vocabulary);
  return names.filter((name) => !excluded.has(name) && diets.every((diet) => vocabulary.fits(name, diet)));
}
