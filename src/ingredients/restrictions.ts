import type { Diet } from '../domain/diet.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What a cook does not eat. */
export interface Restrictions {
  diets: readonly Diet[];
  /** Singular names. */
  exclusions: readonly string[];
  /** The exclusions, their kinds and all that is made from those. */
  excluded: ReadonlySet<string>;
}

export const NO_RESTRICTIONS: Restrictions = { diets: [], exclusions: [], excluded: new Set() };

export function restrictionsOf(
  diets: readonly Diet[],
  exclusions: readonly string[],
  vocabulary: Vocabulary,
): Restrictions {
  return {
    diets,
    exclusions,
    excluded: new Set(exclusions.flatMap((name) => [...vocabulary.excludedBy(name)])),
  };
}
