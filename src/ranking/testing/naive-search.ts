import { DEFAULT_BEST_NUMBERS } from '../../domain/best-numbers.ts';
import { COURSES, type Course } from '../../domain/course.ts';
import type { Diet } from '../../domain/diet.ts';
import type { SearchQuery } from '../../domain/query.ts';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import type { SearchResult } from '../../domain/result.ts';
import { RULED_OUT } from '../../ingredients/ruled-out.ts';
import { TitleFoods } from '../../ingredients/title-foods.ts';
import type { World } from './generated-world.ts';
import { naiveHaving } from './naive-having.ts';

/** The parts of a result that ranking decides. */
export function outline({ total, hits, domains, byMissing, byCourse, refinements, terms }: SearchResult) {
  return {
    total,
    domains,
    byMissing,
    byCourse,
    refinements,
    terms,
    hits: hits.map(({ recipe, cautions, ...hit }) => ({ id: recipe.id, ...hit })),
  };
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** Reading a title is like reading a line: it has tests of its own, and a search takes it as given. */
function readWorld({ vocabulary, recipes }: World) {
  const titles = new TitleFoods(vocabulary);
  return {
    having: naiveHaving(vocabulary),
    titled: new Map(recipes.map((recipe) => [recipe, titles.of(recipe)])),
  };
}
const readWorlds = new WeakMap<World, ReturnType<typeof readWorld>>();

/**
 * docs/ranking.md word for word, sharing no code with the ranker. It takes only terms that the world knows, and
 * dishes that some title has as typed.
 */
export function naiveSearch(world: World, query: SearchQuery): ReturnType<typeof outline> {
  const { vocabulary, recipes } = world;
  if (!readWorlds.has(world)) readWorlds.set(world, readWorld(world));
  const { having, titled } = readWorlds.get(world)!;
  const { serves, part } = having;
  const numbers = { ...DEFAULT_BEST_NUMBERS, ...world.best };
  const resolve = (given: string[]) => [...new Set(given.map((term) => vocabulary.find(term)?.name ?? term))];

  const terms = resolve(query.include);
  const n = terms.length;
  const excluded = resolve(query.exclude);
  const useSoon = resolve(query.useSoon);
  const pantry = resolve([...query.pantry, ...query.useSoon]);
  const had = [...terms, ...pantry];
  const weights = terms.map(
    (name) => query.weights.find(({ term }) => resolve([term])[0] === name)?.weight ?? 1,
  );

  const isAllowed = (name: string) =>
    !having.sources(name).some((source) => excluded.includes(source)) &&
    query.diets.every((diet) => vocabulary.get(name)?.diets.includes(diet));
  const canSwap = (name: string) =>
    having
      .usableFor(name)
      .some((use) => isAllowed(use) && had.some((item) => having.canUseAs(item, use) && isAllowed(item)));
  const byPart = (name: string, main: number, supporting: number, seasoning: number) =>
    ({ main, supporting, seasoning })[part(name)]!;

  const typed = query.dish.split(' ').filter(Boolean);
  const wordsOf = ({ title, tags = [] }: ParsedRecipe) => [...title.split(' '), ...tags];
  const isNamed = (recipe: ParsedRecipe) =>
    typed.every((beginning) => wordsOf(recipe).some((word) => word.startsWith(beginning)));
  const askedByDish: Record<string, Course[]> = {
    salsa: ['sauce'],
    stew: ['main'],
    'ham stew': ['main', 'dessert'],
  };
  const asked = askedByDish[query.dish] ?? [];
  const courseCost = (course: Course) => {
    if (asked.includes(course)) return 0;
    const sinks = course === 'side' || course === 'sauce' || course === 'drink' || course === 'other';
    return (sinks ? numbers[course] : 0) + (asked.length > 0 ? numbers.unaskedCourse : 0);
  };
  const wantsMeal = n === 0 && asked.every((course) => ['main', 'soup'].includes(course));

  const pantryFoods = pantry.filter((name) => part(name) !== 'seasoning');
  const everyday = 'egg onion tomato carrot cheese potato rice pasta chicken'
    .split(' ')
    .filter((name) => vocabulary.get(name));
  const scored = [terms, pantryFoods].find((names) => names.length > 0) ?? everyday;
  const score = (recipe: ParsedRecipe, ranked: string[], required: string[], lacking: string[]) => {
    const named = titled.get(recipe)!;
    const values = scored.map((term, place) => {
      const found = ranked.filter((name) => serves(term, name));
      if (found.length === 0) return 0;
      const value = byPart(term, numbers.foundMain, numbers.foundSupporting, numbers.foundSeasoning);
      const wish = value + (having.isProtein(term) ? numbers.protein : 0);
      const extra = n > 0 ? Math.floor((wish * numbers.fewTerms) / n) : 0;
      const inTitle = found.some((name) => named.has(name)) ? numbers.foundInTitle : 0;
      return (value + extra + inTitle) * (weights[place] ?? 1);
    });
    const rescued = useSoon.map((food) => {
      const found = ranked.filter((name) => serves(food, name));
      if (found.length === 0) return 0;
      const earnsForTitle = !scored.includes(food) && found.some((name) => named.has(name));
      return numbers.useSoon + (earnsForTitle ? numbers.foundInTitle : 0);
    });
    const costs = lacking.map((name) => {
      if (canSwap(name)) return numbers.swap + (named.has(name) ? numbers.swapInTitle : 0);
      const cost = byPart(name, numbers.missingMain, numbers.missingSupporting, numbers.missingSeasoning);
      return cost + (named.has(name) ? numbers.missingInTitle : 0);
    });
    const foods = required.filter((name) => part(name) !== 'seasoning');
    const wanted = [...new Set([...terms, ...useSoon])];
    const isLone = n > 1 && wanted.filter((term) => ranked.some((name) => serves(term, name))).length === 1;
    const isMeal = wantsMeal && foods.some((name) => part(name) === 'main');
    const isPlain = (n === 0 || n > 3) && foods.length <= 1 && !foods.some(having.isProtein);
    return (
      sum(values) +
      sum(rescued) -
      sum(costs) -
      (isLone ? numbers.loneMatch : 0) +
      (isMeal ? numbers.meal * Math.min(3, foods.length) : 0) -
      (isPlain ? numbers.plain : 0) -
      courseCost(recipe.course!) -
      (typed.every((word) => wordsOf(recipe).includes(word)) ? 0 : numbers.partOfWord)
    );
  };

  const heldBy = (recipe: ParsedRecipe) =>
    recipe.lines.flatMap((line) => [...line.ingredients, ...line.alternatives]);
  const someBrandFits = (name: string, diet: Diet) =>
    vocabulary.get(name)?.diets.includes(diet) ||
    (vocabulary.get(name) && !having.sources(name).some((source) => RULED_OUT[diet].includes(source)));
  const passes = (recipe: ParsedRecipe) => {
    if (!query.checksBrands) return heldBy(recipe).every(isAllowed);
    const named = recipe.lines.flatMap(({ ingredients, alternatives, guesses }) => [
      ...ingredients,
      ...alternatives.filter((name) => !guesses?.includes(name)),
    ]);
    return (
      !heldBy(recipe).some((name) => having.sources(name).some((source) => excluded.includes(source))) &&
      query.diets.every((diet) => named.every((name) => someBrandFits(name, diet)))
    );
  };
  const measure = (recipe: ParsedRecipe) => {
    const ranked = recipe.lines.flatMap((line) => line.ingredients);
    const required = [...new Set(recipe.lines.flatMap((line) => (line.optional ? [] : line.ingredients)))];
    const lacking = required.filter((name) => !had.some((term) => serves(term, name)));
    const found = terms.map((term) =>
      ranked.includes(term) ? 2 : ranked.some((name) => serves(term, name)) ? 1 : 0,
    );
    return {
      id: recipe.id,
      course: recipe.course,
      site: recipe.url?.split('/')[2]!.replace('www.', '') ?? '',
      minutes: recipe.minutes ?? Infinity,
      rating: recipe.rating ?? 0,
      found,
      matches: found.filter((value) => value > 0).length,
      exact: found.filter((value) => value === 2).length,
      weight: sum(weights.filter((_, place) => found[place])),
      missing: lacking.length,
      usesSoon: useSoon.filter((food) => ranked.some((name) => serves(food, name))),
      score: query.sort === 'best' ? score(recipe, ranked, required, lacking) : 0,
    };
  };
  const ofAnyCourse = recipes
    .filter(isNamed)
    .filter((recipe) => passes(recipe) && (query.diets.length === 0 || heldBy(recipe).length > 0))
    .map(measure)
    .filter(
      ({ missing, minutes }) =>
        missing <= (query.maxMissing ?? Infinity) && minutes <= (query.maxTime ?? Infinity),
    );

  const listedOf = (course: Course | null) => {
    const remaining = ofAnyCourse.filter((recipe) => recipe.course === (course ?? recipe.course));
    let k = n;
    while (k > 1 && remaining.filter(({ matches }) => matches >= k).length < 5) k--;
    return remaining.filter(({ matches, missing }) => {
      if (n === 0) return true;
      if (query.matchAny) return matches >= 1;
      return k === n ? matches === n : matches >= k || (matches >= 1 && matches >= missing);
    });
  };
  const listed = listedOf(query.course);

  const keys = ({ score, weight, exact, missing, rating, minutes }: (typeof listed)[number]) =>
    ({
      best: [-score, missing, -exact, -rating],
      relevance: n === 0 ? [-rating] : [-weight, -exact, missing, -rating],
      ingredients: [missing, -weight, -exact, -rating],
      duration: [minutes, missing, -weight, -exact, -rating],
    })[query.sort];
  const isCloseEnough = ({ missing }: { missing: number }) => missing === (query.missing ?? missing);
  const isFromSites = ({ site }: { site: string }) =>
    (query.domains.length === 0 || query.domains.includes(site)) && !query.excludedDomains.includes(site);
  const closeEnough = listed.filter(isCloseEnough);
  const fromSites = listed.filter(isFromSites);
  const shown = fromSites
    .filter((recipe) => closeEnough.includes(recipe))
    .sort((a, b) => {
      const place = keys(a).findIndex((key, at) => key !== keys(b)[at]);
      return (place < 0 ? a.id < b.id : keys(a)[place]! < keys(b)[place]!) ? -1 : 1;
    });

  const inCatalogue = (name: string) => recipes.some((recipe) => heldBy(recipe).includes(name));
  return {
    total: shown.length,
    terms,
    hits: shown.slice(query.offset, query.offset + query.limit).map(({ id, found, missing, usesSoon }) => ({
      id,
      found,
      missing,
      ...(usesSoon.length > 0 && { usesSoon }),
    })),
    domains: [...new Set(closeEnough.map(({ site }) => site))]
      .filter(Boolean)
      .map((key) => ({ key, count: closeEnough.filter(({ site }) => site === key).length }))
      .sort((a, b) => b.count - a.count || a.key.localeCompare(b.key)),
    byMissing: query.countsMissing
      ? [0, 1, 2, 3].map((count) => fromSites.filter(({ missing }) => Math.min(missing, 3) === count).length)
      : undefined,
    byCourse: query.countsCourses
      ? COURSES.map((course) => listedOf(course).filter(isCloseEnough).filter(isFromSites).length)
      : undefined,
    refinements: [
      ...(n === 0 && !query.dish ? ['empty_query'] : []),
      ...(!query.matchAny && listed.some(({ matches }) => matches < n) ? ['match_any'] : []),
      ...(excluded.some((name) => !vocabulary.get(name) && !inCatalogue(name)) ? ['unknown_ingredient'] : []),
    ],
  };
}
