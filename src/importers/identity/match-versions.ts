import { fold } from '../../domain/fold.ts';
import { grouped } from '../../domain/grouped.ts';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import { amongLines } from '../fields/among-lines.ts';
import { isVersionOf, likeness, wordingId, type Wording } from './wording.ts';

type Version = Wording &
  Partial<Pick<ParsedRecipe, 'id' | 'formerIds' | 'url' | 'editedFrom' | 'sourceFile'>>;

/** Every pair of one title is compared, so with more pairs than this only the unchanged are matched. */
const MOST_PAIRS = 10_000;

/** For each of `fresh` that is a version of one of `held`, that one. None is matched twice. */
export function matchVersions<Held extends Version, Fresh extends Version>(
  held: readonly Held[],
  fresh: readonly Fresh[],
): Map<Fresh, Held> {
  const matches = new Map<Fresh, Held>();
  const free = new Set(held);
  const unmatched = (): Fresh[] => fresh.filter((recipe) => !matches.has(recipe));
  const match = (recipe: Fresh, twin: Held | undefined): void => {
    if (twin && !matches.has(recipe) && free.delete(twin)) matches.set(recipe, twin);
  };
  const matchEqual = (keyOf: (recipe: Version) => string): void => {
    const twins = grouped(free, keyOf);
    if (twins.size > 0) for (const recipe of unmatched()) match(recipe, twins.get(keyOf(recipe))?.shift());
  };

  matchEqual((recipe) => `${recipe.editedFrom ?? wordingId(recipe)} ${recipe.url}`);
  matchEqual(wordingId);
  const byId = new Map([...free].map((twin) => [twin.id, twin]));
  for (const recipe of unmatched()) for (const id of recipe.formerIds ?? []) match(recipe, byId.get(id));
  const namesakes = grouped(free, ({ title }) => fold(title));
  for (const [title, recipes] of grouped(unmatched(), ({ title }) => fold(title))) {
    for (const [recipe, twin] of likelyPairs(recipes, namesakes.get(title) ?? [])) match(recipe, twin);
  }
  // What is left may have had only its title corrected. Without a method, equal lines say too little.
  matchEqual(({ title, lines, steps }) => JSON.stringify([lines, steps.length > 0 ? steps : title]));
  return matches;
}

/** Cookies with peanuts in place of raisins may be another recipe, and keeping both loses nothing. */
function mayBeVariation(one: Version, other: Version): boolean {
  const hasOneSource = (['url', 'sourceFile'] as const).some(
    (field) => one[field] && one[field] === other[field],
  );
  return (
    !hasOneSource && !one.lines.every(amongLines(other.lines)) && !other.lines.every(amongLines(one.lines))
  );
}

/** The most alike first. */
function likelyPairs<Fresh extends Version, Held extends Version>(
  fresh: Fresh[],
  held: Held[],
): [Fresh, Held][] {
  if (fresh.length * held.length > MOST_PAIRS) return [];
  const isElsewhere = (one: Version, other: Version): boolean =>
    one.url !== undefined && other.url !== undefined && one.url !== other.url;
  return fresh
    .flatMap((recipe) =>
      held
        .filter(
          (twin) => !isElsewhere(recipe, twin) && isVersionOf(recipe, twin) && !mayBeVariation(recipe, twin),
        )
        .map((twin) => ({ recipe, twin, score: likeness(recipe, twin) })),
    )
    .sort((a, b) => b.score - a.score)
    .map(({ recipe, twin }) => [recipe, twin]);
}
