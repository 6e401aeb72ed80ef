import MiniSearch from 'minisearch';
import type { SearchQuery } from '../../domain/query.ts';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import { titleTextOf, wordsOf } from '../../ranking/titles/title-words.ts';
import { SeededRandom } from '../seeded-random.ts';
import { larderOver } from './open-larder.ts';
import { figure, printTable, type Verdict } from './report.ts';
import { interleave, median, warmUp, type Runner } from './stopwatch.ts';
import { SEED, type Workload } from './workload.ts';

const MOST_SLOWDOWN = 3;
const SEARCHES_FACTOR = 10;
const PRACTICE_SEARCHES = 100;
const TERM_COUNT = 3;
const SHORTEST_WORD = 5;

/** Words as a cook might type them: each as likely as it is common in the titles. */
function dishKinds(recipes: readonly ParsedRecipe[]): Record<string, () => string> {
  const random = new SeededRandom(SEED);
  const titles = recipes
    .map(({ title }) => wordsOf(title).filter((word) => word.length >= SHORTEST_WORD))
    .filter((words) => words.length > 0);
  const word = (): string => random.pick(random.pick(titles));
  return {
    'a word': word,
    'two words': () => random.pick(titles).slice(-2).join(' '),
    'three letters': () => word().slice(0, 3),
    'a typo': () => word().replace(/^(..)(.)(.)/u, '$1$3$2'),
  };
}

/** Times dish searches beside ingredient searches, and beside MiniSearch finding the titles alone. */
export async function measureDishSearch(
  recipes: readonly ParsedRecipe[],
  workload: Workload,
  searches: number,
): Promise<Verdict[]> {
  const [byIngredient, byDish, byBoth] = [larderOver(recipes), larderOver(recipes), larderOver(recipes)];
  const library = new MiniSearch({ fields: ['text'], searchOptions: { prefix: true, combineWith: 'AND' } });
  library.addAll(recipes.map((recipe, id) => ({ id, text: titleTextOf(recipe) })));
  const libraryFinds = async (dish: string): Promise<unknown[]> => {
    const found = library.search(dish);
    return found.length > 0 ? found : library.search(dish, { fuzzy: 2 });
  };

  const runners = (count: number, drawDish: () => string): Runner[] => {
    const queries: SearchQuery[] = Array.from({ length: count }, () => workload.draw(TERM_COUNT, 'best'));
    const dishes = queries.map(drawDish);
    return [
      (job) => byIngredient.search(queries[job]!),
      (job) => byDish.search({ ...queries[job]!, include: [], dish: dishes[job]! }),
      (job) => byBoth.search({ ...queries[job]!, dish: dishes[job]! }),
      (job) => libraryFinds(dishes[job]!),
    ];
  };

  const count = searches * SEARCHES_FACTOR;
  const rows = [];
  for (const [kind, drawDish] of Object.entries(dishKinds(recipes))) {
    await warmUp(runners(PRACTICE_SEARCHES, drawDish), PRACTICE_SEARCHES);
    const times = (await interleave(runners(count, drawDish), count)).map(median);
    const [ingredients, dish, both] = times as [number, number, number];
    rows.push({ kind, times, ratio: Math.max(dish, both) / ingredients });
  }

  printTable(
    `Dish search in the best order: median of ${count} searches, in ms`,
    ['Typed', `${TERM_COUNT} ingredients`, 'dish', 'both', 'MiniSearch, titles only', 'slower ÷ ingredients'],
    rows.map(({ kind, times, ratio }) => [kind, ...[...times, ratio].map(figure)]),
  );
  const ratios = rows.map(({ ratio }) => ratio);
  return [
    {
      target: `A dish search takes under ${MOST_SLOWDOWN}× the time of an ingredient search`,
      measured: `${figure(Math.min(...ratios))}× to ${figure(Math.max(...ratios))}×`,
      isMet: ratios.every((ratio) => ratio < MOST_SLOWDOWN),
    },
  ];
}
