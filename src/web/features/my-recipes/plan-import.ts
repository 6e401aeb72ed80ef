import { asWritten, type ParsedRecipe } from '../../../domain/recipe.ts';
import { takeId } from '../../../importers/identity/lasting-ids.ts';
import { matchVersions } from '../../../importers/identity/match-versions.ts';
import { wordingId } from '../../../importers/identity/wording.ts';

/** What an import does to My recipes. Each recipe has the id under which it is to be stored. */
export interface ImportPlan {
  added: ParsedRecipe[];
  /** Newer versions of recipes that are here. */
  updated: ParsedRecipe[];
  /** Newer versions of recipes that the cook has edited here. They are stored only if the cook says so. */
  disputed: ParsedRecipe[];
  /** Here already, word for word, and given the details that they lacked. */
  completed: ParsedRecipe[];
  unchanged: number;
}

/** `fresh` in the place of `held`. A line that still reads the same keeps the cook's correction. */
export function inPlaceOf(held: ParsedRecipe, fresh: ParsedRecipe): ParsedRecipe {
  const corrected = new Map(held.lines.filter((line) => line.corrected).map((line) => [line.text, line]));
  return { ...fresh, id: held.id, lines: fresh.lines.map((line) => corrected.get(line.text) ?? line) };
}

export function planImport(held: readonly ParsedRecipe[], read: readonly ParsedRecipe[]): ImportPlan {
  const plan: ImportPlan = { added: [], updated: [], disputed: [], completed: [], unchanged: 0 };
  const versionOf = (
    recipe: ParsedRecipe,
  ): ReturnType<typeof asWritten> & { recipe: ParsedRecipe; editedFrom?: string } => ({
    ...asWritten(recipe),
    recipe,
  });
  const versions = read.map(versionOf);
  const twins = matchVersions(held.map(versionOf), versions);
  const taken = new Set(held.map(({ id }) => id));
  for (const version of versions) {
    const [fresh, twin] = [version.recipe, twins.get(version)];
    if (!twin) {
      plan.added.push({ ...fresh, id: takeId([fresh.id], taken) });
    } else if ([wordingId(twin), twin.editedFrom].includes(wordingId(version))) {
      plan.unchanged++;
      const isFuller = Object.entries(fresh).some(
        ([field, value]) => value !== undefined && !(field in twin.recipe),
      );
      if (isFuller && !twin.editedFrom) plan.completed.push({ ...fresh, ...twin.recipe });
    } else {
      (twin.editedFrom ? plan.disputed : plan.updated).push(inPlaceOf(twin.recipe, fresh));
    }
  }
  return plan;
}
