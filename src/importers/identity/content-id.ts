import { NUTRIENTS } from '../../domain/recipe.ts';
import type { Draft } from '../finding.ts';
import { shortHash } from './short-hash.ts';

/** Tells duplicates. Links from the releases in which it was a recipe's only id hold it too. */
export function contentId(draft: Draft): string {
  return shortHash([
    draft.title,
    draft.lines,
    draft.steps,
    draft.description,
    draft.minutes,
    draft.servings,
    draft.rating,
    draft.url,
    draft.image,
    draft.author,
    draft.language,
    NUTRIENTS.map((nutrient) => draft.nutrition?.[nutrient]),
    draft.modelWritten,
  ]);
}

/** `draft`, opened also by the id that a poorer reading of the same source had. */
export function replacing(poorer: Draft, draft: Draft): Draft {
  const id = contentId(poorer);
  const isNeeded = poorer.title !== '' && poorer.lines.length > 0 && id !== contentId(draft);
  return isNeeded ? { ...draft, formerIds: [...(draft.formerIds ?? []), id] } : draft;
}
