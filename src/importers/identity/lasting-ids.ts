import { grouped } from '../../domain/grouped.ts';
import type { Recipe } from '../../domain/recipe.ts';
import type { Draft } from '../finding.ts';
import { matchVersions } from './match-versions.ts';
import { shortHash } from './short-hash.ts';
import { titleId } from './wording.ts';

export interface ReadRecipe {
  draft: Draft;
  /** Of the file that it came from. */
  path: string;
  contentId: string;
  /** The very same recipe came more than once. */
  isRepeated?: boolean;
}

/** Part of some ids, so it must never change. */
const NUMBER_AND_UNIT =
  /\p{N}+ ?(?:[kmcd]?[gl]|oz|lbs?|cups?|tb?sps?|t(?:ea|able)spoons?|el|tl)?(?!\p{L})|[^\p{L}]/gu;

function sharedId({ draft }: ReadRecipe): string {
  return draft.uuid ? shortHash(['uuid', draft.uuid]) : titleId(draft);
}

export function fileName({ path }: ReadRecipe): string {
  return path.replace(/^.*[\\/]/, '');
}

function foodWords({ draft }: ReadRecipe): string {
  return draft.lines.join(' ').toLowerCase().replace(NUMBER_AND_UNIT, '');
}

/** Namesakes are told apart by whichever of these differs first, the least often edited leading. */
const MARKS = [fileName, foodWords, ({ contentId }: ReadRecipe): string => contentId];

function* toldApart(group: ReadRecipe[], id: string, depth = 0): Generator<[ReadRecipe, string]> {
  const markOf = MARKS[depth];
  if (group.length === 1 || !markOf) {
    for (const recipe of group) yield [recipe, id];
    return;
  }
  const parts = grouped(group, markOf);
  for (const [mark, part] of parts) {
    // The name of a file that holds them all tells nothing, and the next export may have another.
    yield* toldApart(part, parts.size > 1 ? shortHash([id, mark]) : id, depth + 1);
  }
}

/** The ids that each recipe may take, best first, and then answers to. */
function claimsOf(read: readonly ReadRecipe[]): Map<ReadRecipe, string[]> {
  const claims = new Map<ReadRecipe, string[]>();
  const nameless = read.filter(({ draft }) => draft.id === undefined);
  for (const [shared, group] of grouped(nameless, sharedId)) {
    for (const [recipe, id] of toldApart(group, shared)) {
      // Links made while the title was only one recipe's lead to the first, since new ones are mostly added last.
      const inherited = recipe === group[0] && id !== shared ? [shared] : [];
      claims.set(recipe, [id, recipe.contentId, ...inherited]);
    }
  }
  return claims;
}

export function withId({ uuid, ...draft }: Draft, id: string, formerIds: readonly string[] = []): Recipe {
  const others = [...new Set(formerIds)].filter((former) => former !== id);
  const recipe = { ...draft, id, formerIds: others.length > 0 ? others : undefined };
  const known = Object.entries(recipe).filter(([, value]) => value !== undefined);
  return Object.fromEntries(known) as Partial<Recipe> as Recipe;
}

/** The first of `wanted` that is not taken, or else the last with a number. It is taken from then on. */
export function takeId(wanted: readonly string[], taken: Set<string>): string {
  let id = wanted.find((candidate) => !taken.has(candidate));
  for (let copy = 2; id === undefined || taken.has(id); copy++) id = `${wanted.at(-1)}-${copy}`;
  taken.add(id);
  return id;
}

/**
 * Gives each recipe an id that a correction leaves as it is. A version of one of `earlier`, or of a catalogue's entry
 * among `read`, takes that one's ids and its place.
 */
export function withLastingIds(read: readonly ReadRecipe[], earlier: readonly Recipe[] = []): Recipe[] {
  const claims = claimsOf(read);
  const entries = read.filter(({ draft }) => draft.id !== undefined);
  const given = new Set(entries.map(({ draft }) => draft.id!));
  // An entry whose source is here unchanged has no newer version, however like it another recipe is.
  const replaceable: Draft[] = entries.filter(({ isRepeated }) => !isRepeated).map(({ draft }) => draft);
  const twins = matchVersions(
    [...replaceable, ...earlier.filter(({ id }) => !given.has(id))],
    [...claims.keys()].map(({ draft }) => draft),
  );
  const replaced = new Set(twins.values());
  const taken = new Set([
    ...given,
    ...[...replaced].flatMap(({ id, formerIds = [] }) => [id!, ...formerIds]),
  ]);
  const used = new Set<string>();

  return read
    .filter(({ draft }) => !replaced.has(draft))
    .map((recipe) => {
      const { draft, contentId } = recipe;
      const known = twins.get(draft) ?? draft;
      if (known.id !== undefined && !used.has(known.id)) {
        used.add(known.id);
        return withId(draft, known.id, known.formerIds);
      }
      const wanted = claims.get(recipe) ?? [contentId];
      const formerIds = [...wanted, ...(draft.formerIds ?? [])].filter((id) => !taken.has(id));
      return withId(draft, takeId(wanted.slice(0, 2), taken), formerIds);
    });
}
