import type { FoodLook } from '../../../domain/food-looks.ts';
import { PARTS } from '../../../domain/part.ts';
import type { RecipeDetails } from '../../../domain/recipe.ts';

const MOST_PICTURES = 3;

/** The ale in a rarebit is not what is served. */
const IN_A_GLASS = /glass|beer|sake|bottle|teapot|beverage/;

export interface Food {
  name: string;
  look: FoodLook;
}

/** Rough singulars, the same for "berry" and "berries". The stemmer would bring the vocabulary's chunk with it. */
function wordsOf(text: string): string[] {
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  return words.map((word) => word.replace(/(?:ies|es|s|y|e)$/, ''));
}

/** Main foods, then supporting ones, then seasonings; otherwise as given. */
export function byImportance(a: FoodLook, b: FoodLook): number {
  return PARTS.indexOf(a.part) - PARTS.indexOf(b.part);
}

/** The pictures that tell a dish best: what its title names, then its main foods. A seasoning needs the title's word. */
export function mainPictures(
  { title, course }: Pick<RecipeDetails, 'title' | 'course'>,
  foods: readonly Food[],
): string[] {
  const telling = foods.filter(({ look }) => look.served).sort((a, b) => byImportance(a.look, b.look));
  const titleWords = wordsOf(title);
  const named = telling.filter(({ name }) => wordsOf(name).some((word) => titleWords.includes(word)));
  const others = telling.filter(
    ({ look }) => look.part !== 'seasoning' && (course === 'drink' || !IN_A_GLASS.test(look.picture)),
  );
  return [...new Set([...named, ...others].flatMap(({ look }) => look.served ?? []))].slice(0, MOST_PICTURES);
}
