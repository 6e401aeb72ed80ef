import type { MarkedRecipe } from '../../../domain/result.ts';
import { describeAmounts } from '../../i18n/amounts.ts';
import type { Words } from '../../i18n/use-words.ts';
import type { Edit } from '../../storage/edits.ts';
import type { RecordOf } from '../../storage/records.ts';
import { changeKitchen } from '../../storage/use-kitchen.ts';
import { showToast } from '../../ui/toast.tsx';
import { dayName } from '../day-names.ts';
import { deriveList } from './derive-list.ts';
import { afterEdits, loadListContents, type ListContents } from './list-contents.ts';
import { listMeals, listRecipe, mealListing, restoreCleared, type Listing } from './source-edits.ts';

/** How many lines the edits add to the list, or change in amount. */
function changedLines(contents: ListContents, edits: readonly Edit[], words: Words): number {
  const linesOf = (state: ListContents): string[] =>
    deriveList(state)
      .filter((item) => item.state !== 'ticked')
      .map(({ name, amounts }) => `${name} ${describeAmounts(amounts, words)}`);
  const before = new Set(linesOf(contents));
  return linesOf(afterEdits(contents, edits)).filter((line) => !before.has(line)).length;
}

/** Makes the change, and says what it did to the list. */
async function apply(
  contents: ListContents,
  { edits, ids, countedOnce }: Listing,
  words: Words,
): Promise<void> {
  const { t, format } = words;
  const count = changedLines(contents, edits, words);
  const once =
    countedOnce.length > 0 ? ` ${t('shopping.countedOnce', { list: format.list(countedOnce) })}` : '';
  if (count > 0) return changeKitchen(edits, t('shopping.added', { count }) + once);

  await changeKitchen(edits);
  const restoring = restoreCleared(ids);
  const restorable = changedLines(afterEdits(contents, edits), restoring, words);
  const restore = (): void => void changeKitchen(restoring, t('shopping.added', { count: restorable }));
  showToast(
    t('shopping.nothingNew') + once,
    restorable > 0 ? { label: t('shopping.putBack'), run: restore } : undefined,
  );
}

export async function addMealsToList(meals: readonly RecordOf<'meals'>[], words: Words): Promise<void> {
  const contents = await loadListContents();
  await apply(contents, listMeals(contents, meals), words);
}

/** A recipe that is on the list as a meal is added a second time only if the cook says so. */
export async function addRecipeToList(recipe: MarkedRecipe, servings: number, words: Words): Promise<void> {
  const { t, format } = words;
  const add = async (): Promise<void> => {
    const contents = await loadListContents();
    await apply(contents, listRecipe(contents, recipe, servings), words);
  };
  const meal = mealListing(await loadListContents(), recipe);
  if (!meal) return add();
  showToast(t('shopping.listedAsMeal', { day: dayName(meal.date, format.locale) }), {
    label: t('shopping.addAgain'),
    run: () => void add(),
  });
}

/** Whether the recipe would put anything on an empty list, as it does if the pantry has too little of a food. */
export function lacksAnything(contents: ListContents, recipe: MarkedRecipe, servings: number): boolean {
  const empty = { ...contents, shopping: [], listed: [] };
  return deriveList(afterEdits(empty, listRecipe(empty, recipe, servings).edits)).length > 0;
}
