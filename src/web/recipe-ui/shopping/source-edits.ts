import { addDays } from '../../../domain/local-date.ts';
import { productsOf, unmark } from '../../../domain/marked-recipe.ts';
import type { MarkedRecipe } from '../../../domain/result.ts';
import { amend, put, remove, type Edit } from '../../storage/edits.ts';
import { newId } from '../../storage/new-id.ts';
import type { RecordOf } from '../../storage/records.ts';
import type { ListContents } from './list-contents.ts';
import { sourcesOf, type Listed } from './sources.ts';

type Meal = RecordOf<'meals'>;

/** The record of a meal that is over or has left the plan is forgotten after so many days. */
const DAYS_KEPT = 30;

export interface Listing {
  edits: Edit[];
  /** The records of what was asked for, new or not. */
  ids: string[];
  /** The titles that were on the list from their own page, and are now there as a meal instead. */
  countedOnce: string[];
}

/** Version 1 stored each need of a meal or a recipe, under an id that starts with its origin. */
function storedNeeds(
  { shopping }: ListContents,
  kind: 'meal' | 'recipe',
  id: string,
): RecordOf<'shopping'>[] {
  return shopping.filter((record) => record.id.startsWith(`${kind} ${id} `));
}

function listingOfMeal({ listed }: ListContents, id: string): Listed | undefined {
  return listed.find(({ origin }) => origin.kind === 'meal' && origin.meal === id);
}

function listingOfRecipe({ listed }: ListContents, ids: readonly string[]): Listed | undefined {
  return listed.find(({ origin }) => origin.kind === 'recipe' && ids.includes(origin.recipe.id));
}

function idsOf({ id, formerIds = [] }: { id: string; formerIds?: string[] }): string[] {
  return [id, ...formerIds];
}

export function isMealListed(contents: ListContents, { id }: Meal): boolean {
  return listingOfMeal(contents, id) !== undefined || storedNeeds(contents, 'meal', id).length > 0;
}

/** The coming meal by which a recipe is on the list, unless it is there from its own page too. */
export function mealListing(contents: ListContents, recipe: MarkedRecipe): Meal | undefined {
  const ids = idsOf(recipe);
  if (listingOfRecipe(contents, ids)) return undefined;
  return contents.meals.find(
    (meal) => ids.includes(meal.recipe.id) && meal.date >= contents.today && isMealListed(contents, meal),
  );
}

/** Lists `origin` in place of an earlier listing and of stored needs, and keeps the ticks of both. */
function relist(
  origin: Listed['origin'],
  earlier: Listed | undefined,
  stored: readonly RecordOf<'shopping'>[],
  today: string,
): { id: string; edits: Edit[] } {
  const { id = newId(), ticked = [], cleared = [], renamed = [] } = earlier ?? {};
  const storedTicks = stored.filter(({ done }) => done).map(({ name, quantity }) => ({ name, quantity }));
  const listed = { id, origin, addedOn: today, ticked: [...ticked, ...storedTicks], cleared, renamed };
  return { id, edits: [put('listed', listed), ...stored.map((record) => remove('shopping', record.id))] };
}

export function listRecipe(contents: ListContents, recipe: MarkedRecipe, servings: number): Listing {
  const had = productsOf(recipe.lines)
    .filter(({ availability }) => availability === 'exact' || availability === 'related')
    .map(({ name }) => name);
  const earlier = listingOfRecipe(contents, idsOf(recipe));
  // On another day it is to be cooked anew, and what was bought and taken off before is gone.
  const renewed = earlier && earlier.addedOn < contents.today ? { ...earlier, cleared: [] } : earlier;
  const { id, edits } = relist(
    { kind: 'recipe', recipe: unmark(recipe), servings, had },
    renewed,
    idsOf(recipe).flatMap((recipeId) => storedNeeds(contents, 'recipe', recipeId)),
    contents.today,
  );
  return { edits, ids: [id], countedOnce: [] };
}

/** Removes what no meal can need again. */
function tidyingEdits(contents: ListContents): Edit[] {
  const oldest = addDays(contents.today, -DAYS_KEPT);
  const recent = sourcesOf(contents).filter(({ isOver, date = '' }) => !isOver || date >= oldest);
  const forgotten = contents.listed.filter(
    (listed) => listed.addedOn < oldest && !recent.some((source) => source.listed === listed),
  );
  const ofPresentMeals = contents.meals.flatMap(({ id }) => storedNeeds(contents, 'meal', id));
  const ofRemovedMeals = contents.shopping.filter(
    (record) => record.id.startsWith('meal ') && !record.done && !ofPresentMeals.includes(record),
  );
  return [
    ...forgotten.map(({ id }) => remove('listed', id)),
    ...ofRemovedMeals.map(({ id }) => remove('shopping', id)),
  ];
}

/** A recipe that was listed from its own page is taken to be the first new meal of it. */
export function listMeals(contents: ListContents, meals: readonly Meal[]): Listing {
  const listing: Listing = { edits: tidyingEdits(contents), ids: [], countedOnce: [] };
  const seenRecipes = new Set<string>();
  for (const meal of meals) {
    let earlier = listingOfMeal(contents, meal.id);
    const stored = storedNeeds(contents, 'meal', meal.id);
    if (!earlier && !seenRecipes.has(meal.recipe.id)) {
      seenRecipes.add(meal.recipe.id);
      earlier = listingOfRecipe(contents, idsOf(meal.recipe));
      const storedFromPage = storedNeeds(contents, 'recipe', meal.recipe.id);
      stored.push(...storedFromPage);
      if (earlier || storedFromPage.length > 0) listing.countedOnce.push(meal.recipe.title);
    }
    const { id, edits } = relist({ kind: 'meal', meal: meal.id }, earlier, stored, contents.today);
    listing.ids.push(id);
    listing.edits.push(...edits);
  }
  return listing;
}

/** Puts back what was taken off the list. */
export function restoreCleared(ids: readonly string[]): Edit[] {
  return ids.map((id) => amend('listed', id, { cleared: [] }));
}

/** What was ticked for a meal that has been eaten is gone, and serves no other. */
export function removeMeal(contents: ListContents, meal: Meal): Edit[] {
  const listed = listingOfMeal(contents, meal.id);
  const unbought = storedNeeds(contents, 'meal', meal.id).filter(({ done }) => !done);
  return [
    remove('meals', meal.id),
    ...(listed && meal.date < contents.today ? [remove('listed', listed.id)] : []),
    ...unbought.map(({ id }) => remove('shopping', id)),
  ];
}
