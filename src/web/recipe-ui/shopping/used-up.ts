import type { RecordOf } from '../../storage/records.ts';
import { holdingsOf } from '../holdings-of.ts';
import type { ListContents } from './list-contents.ts';
import { PantryStock, type Remainder } from './pantry-stock.ts';
import { needsOf, sourcesOf } from './sources.ts';

type PantryItem = RecordOf<'pantry'>;

/** The pantry items that planned meals have drawn on since their amounts were set, where the units compare. */
export function remaindersOf(contents: ListContents): Remainder[] {
  const { pantry, meals, today } = contents;
  const [earliest = today] = pantry.flatMap(({ countedOn }) => countedOn ?? []).sort();
  const stillListed = sourcesOf(contents).flatMap(({ listed: { origin }, isOver }) =>
    origin.kind === 'meal' && !isOver ? origin.meal : [],
  );
  const eaten = meals.filter(({ id, date }) => date >= earliest && date < today && !stillListed.includes(id));
  if (eaten.length === 0) return [];

  const holdings = holdingsOf(
    eaten.map(({ recipe }) => recipe),
    [],
    { pantry: [], diets: [], exclude: [] },
  );
  const stock = new PantryStock(pantry);
  for (const meal of eaten) {
    for (const { name, quantity } of needsOf(meal, holdings))
      if (quantity) stock.useUp(name, quantity, meal.date);
  }
  return stock.remainders();
}

/** The pantry as it is if the plan was kept to. It errs towards buying, and the cook is asked. */
export function pantryAfterMeals(contents: ListContents): PantryItem[] {
  const remainders = new Map(remaindersOf(contents).map(({ id, left }) => [id, left]));
  return contents.pantry.flatMap((item) => {
    const left = remainders.get(item.id);
    if (!left) return item;
    return left.length > 0 ? { ...item, amounts: left, countedOn: contents.today } : [];
  });
}
