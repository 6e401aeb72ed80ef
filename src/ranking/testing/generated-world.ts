import type { BestNumbers } from '../../domain/best-numbers.ts';
import { COURSES } from '../../domain/course.ts';
import { PARTS } from '../../domain/part.ts';
import { DIETS } from '../../domain/diet.ts';
import { searchQuery, SORTS, type SearchQuery } from '../../domain/query.ts';
import type { ParsedLine, ParsedRecipe } from '../../domain/recipe.ts';
import type { TableRow } from '../../ingredients/having/having-tables.ts';
import { KIND_MARKS, type Ingredient } from '../../ingredients/ingredient.ts';
import { Vocabulary } from '../../ingredients/vocabulary.ts';
import { SeededRandom } from '../../tools/seeded-random.ts';

export interface World {
  vocabulary: Vocabulary;
  recipes: ParsedRecipe[];
  /** The host's numbers for the `best` order. */
  best?: Partial<BestNumbers>;
}

const SITES = ['a.example', 'b.example', 'c.example', 'd.example'];
const UNKNOWN_NAMES = Array.from({ length: 30 }, (_, number) => `scrap ${number}`);
/** Some begin others. None is a plural, a synonym or a typo of another. */
const DISH_WORDS = ['salsa', 'salsafied', 'stew', 'steward', 'ham', 'hamper'];
const COMMON_FIRST = 4;

/** The groups stand among the common foods. The first makes its main members proteins. */
const GROUPS = new Map([
  [12, 'meat'],
  [17, 'fruit'],
]);

/** Links point only at earlier rows, so there is no cycle; some rows have two parents. */
function generateIngredients(random: SeededRandom, size: number) {
  const ingredients: Ingredient[] = [];
  const earlier = (count: number) => random.sample(ingredients, count, 2).map(({ name }) => name);
  for (let number = 0; number < size; number++) {
    const kindOf = earlier(random.chance(0.3) ? (random.chance(0.1) ? 2 : 1) : 0);
    ingredients.push({
      name: GROUPS.get(number) ?? `food ${number}`,
      plural: `foods ${number}`,
      otherNames: [`alias ${number}`],
      aisle: 'other',
      kindOf,
      kindMarks: new Map(
        kindOf.filter(() => random.chance(0.4)).map((name) => [name, random.pick(KIND_MARKS)]),
      ),
      madeFrom: earlier(random.chance(0.1) ? 1 : 0),
      diets: DIETS.filter(() => random.chance(0.9)),
      part: random.chance(0.6) ? random.pick(PARTS) : undefined,
    });
  }
  return ingredients;
}

function generateVocabulary(random: SeededRandom, size: number) {
  const ingredients = generateIngredients(random, size);
  const some = (count: number) => random.sample(ingredients, count, 2).map(({ name }) => name);
  const rows = (count: number, width: number) => some(count).map((name): TableRow => [name, some(width)]);
  return new Vocabulary(ingredients, {
    interchangeable: Array.from({ length: size / 40 }, () => some(3)),
    madeAtHome: rows(Math.ceil(size / 60), 2),
    groups: [...GROUPS.values()].map((group) => [group, some(Math.ceil(size / 15))]),
    swaps: rows(Math.ceil(size / 4), 3),
  });
}

/** A made-up vocabulary and catalogue with ties, repeats, unknown lines, and gaps in time, rating and source. */
export function generateWorld(seed: number, recipeCount = 400, ingredientCount = 1200): World {
  const random = new SeededRandom(seed);
  const vocabulary = generateVocabulary(random, ingredientCount);
  const names = vocabulary.ingredients.map(({ name }) => name);
  const name = () =>
    random.chance(0.02) ? random.pick(UNKNOWN_NAMES) : random.sample(names, 1, COMMON_FIRST)[0]!;
  const line = () => {
    const ingredients = random.chance(0.03)
      ? []
      : [...new Set(random.chance(0.1) ? [name(), name()] : [name()])];
    const alternatives = ingredients.length > 0 && random.chance(0.08) ? [name()] : [];
    return {
      text: ingredients.join(' and ') || 'Topping:',
      ingredients,
      alternatives,
      optional: random.chance(0.1),
    };
  };
  const recipes = Array.from({ length: recipeCount }, (_, number) => ({
    id: `${random.pick(['a', 'B', '_', '9', '-'])}${random.below(1e6).toString(36)}-${number}`,
    title: '',
    steps: [],
    lines: Array.from({ length: 1 + random.below(random.chance(0.05) ? 90 : 12) }, line),
    ...(random.chance(0.8) && { minutes: random.pick([5, 10, 30, 31, 90, 2880]) }),
    ...(random.chance(0.6) && { rating: random.pick([1, 3.5, 4.3, 4.300000001, 5]) }),
    ...(random.chance(0.8) && { url: `https://www.${random.pick(SITES)}/${number}` }),
  }));
  for (const recipe of recipes) {
    const named = random.sample(recipe.lines, random.below(3)).flatMap((line) => line.ingredients);
    recipe.title = ['Dish', ...named].join(' with ');
  }
  for (const line of recipes.flatMap((recipe): ParsedLine[] => recipe.lines)) {
    const known = line.alternatives.filter(
      (name) => vocabulary.get(name) && !line.ingredients.includes(name),
    );
    if (known.length > 0 && random.chance(0.5)) line.guesses = known;
  }
  const labelled = recipes.map((recipe) => ({
    ...recipe,
    title: [recipe.title, ...random.sample(DISH_WORDS, random.below(3))].join(' '),
    course: random.sample(COURSES, 1, 2)[0]!,
    ...(random.chance(0.3) && { tags: [random.pick(DISH_WORDS)] }),
  }));
  return { vocabulary, recipes: labelled };
}

/** A search with exactly `termCount` different known terms, and a random share of every other field. */
export function generateQuery(random: SeededRandom, { vocabulary }: World, termCount: number): SearchQuery {
  const some = (count: number, skew = COMMON_FIRST) =>
    random
      .sample(vocabulary.ingredients, count, skew)
      .map(({ name, plural, otherNames }) => random.pick([name, name.toUpperCase(), plural, ...otherNames]));
  const include = some(termCount);
  return searchQuery({
    include,
    exclude: random.chance(0.3) ? [...some(1 + random.below(3), 1), random.pick(UNKNOWN_NAMES)] : [],
    pantry: some(random.pick([0, 3, 40, 1000])),
    weights: random
      .sample(include, random.pick([0, 0, 3]))
      .map((term) => ({ term, weight: 2 + random.below(9) })),
    diets: DIETS.filter(() => random.chance(0.08)),
    domains: SITES.filter(() => random.chance(0.08)),
    excludedDomains: SITES.filter(() => random.chance(0.08)),
    maxMissing: random.chance(0.2) ? random.below(6) : null,
    maxTime: random.chance(0.2) ? random.pick([5, 30, 100]) : null,
    missing: random.chance(0.15) ? random.below(4) : null,
    countsMissing: random.chance(0.5),
    matchAny: random.chance(0.2),
    sort: random.pick([...SORTS, 'best']),
    offset: random.pick([0, 0, 0, 3, 40]),
    limit: random.pick([10, 10, 50]),
    checksBrands: random.chance(0.4),
    dish: random.chance(0.25) ? random.pick([...DISH_WORDS, 'st', 'ham stew']) : '',
    course: random.chance(0.2) ? random.pick(COURSES) : null,
    countsCourses: random.chance(0.5),
    useSoon: some(random.pick([0, 0, 1, 6])),
  });
}
