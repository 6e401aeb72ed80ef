import type { Course } from './course.ts';
import type { Quantity } from './quantity.ts';

export const NUTRIENTS = ['energy', 'fat', 'carbohydrates', 'fibre', 'protein'] as const;
export type Nutrient = (typeof NUTRIENTS)[number];
/** For one serving: energy in kilocalories, the rest in grams. */
export type Nutrition = Partial<Record<Nutrient, number>>;

/** Everything about a recipe but its ingredients. All text is plain, and an unknown value is absent. */
export interface RecipeDetails {
  /** ASCII, unique in its catalogue, and the same after its source is corrected. */
  id: string;
  /** Ids that links and saved copies may still hold. They open it unless they are another recipe's own. */
  formerIds?: string[];
  title: string;
  steps: string[];
  description?: string;
  /** Total time: a whole number above 0. */
  minutes?: number;
  servings?: number;
  /** What it makes, as written, where that is not servings: "1 loaf". `servings` then counts the pieces, if any. */
  yield?: string;
  /** Those of its lines whose amounts stay the same when it is scaled. */
  fixedLines?: string[];
  /** Above 0, up to 5. */
  rating?: number;
  /** `url` and `image` are absolute http(s) addresses. */
  url?: string;
  image?: string;
  author?: string;
  /** A lower-case primary language subtag such as `fr`. */
  language?: string;
  nutrition?: Nutrition;
  modelWritten?: boolean;
  /** As imported, only where the source says so. A catalogue infers it for the rest. */
  course?: Course;
  /** `cuisine` and `tags` are in the source's own words. */
  cuisine?: string;
  tags?: string[];
}

/** A recipe as imported. A heading among its lines ends with a colon. */
export interface Recipe extends RecipeDetails {
  lines: string[];
}

export interface ParsedLine {
  text: string;
  /** The singular names that are ranked: two for "salt and pepper", none for a heading. */
  ingredients: string[];
  /** "margarine" in "butter or margarine": it counts for exclusion and diets, and never matches. */
  alternatives: string[];
  /** Those of `alternatives` that the line does not name, and that a vague food may be: chicken stock for "stock". */
  guesses?: string[];
  /** The cook has set `ingredients`, so no later reading changes them. */
  corrected?: boolean;
  optional: boolean;
  quantity?: Quantity;
}

/** The foods that a line names, and does not leave to be guessed. */
export function namedFoods({ ingredients, alternatives, guesses }: ParsedLine): string[] {
  return [...ingredients, ...alternatives.filter((name) => !guesses?.includes(name))];
}

/** A recipe whose lines have been read: what engines index and packs store. */
export interface ParsedRecipe extends RecipeDetails {
  lines: ParsedLine[];
  /** In the cook's own data, the `READING_VERSION` by which the lines were read. Absent for the first. */
  reading?: number;
  /** In My recipes, once the cook has edited it: the `wordingId` that it had before. */
  editedFrom?: string;
  /** In My recipes, the name of the file that it came from. */
  sourceFile?: string;
}

/** With its lines as plain text, to be read again. */
export function asWritten(recipe: RecipeDetails & { lines: readonly { text: string }[] }): Recipe {
  return { ...recipe, lines: recipe.lines.map(({ text }) => text) };
}

/** What a line's amounts are multiplied by when its recipe's are multiplied by `factor`. */
export function lineFactor({ fixedLines }: RecipeDetails, line: string, factor: number): number {
  return fixedLines?.includes(line) ? 1 : factor;
}

/** Raise it when lines are read better, and the recipes that cooks have stored are read again. */
export const READING_VERSION = 3;

export function isReadByAnOlderRelease({ reading = 1 }: ParsedRecipe): boolean {
  return reading < READING_VERSION;
}
