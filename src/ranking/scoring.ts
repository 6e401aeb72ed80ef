import type { BestNumbers } from '../domain/best-numbers.ts';
import { COURSES, type Course } from '../domain/course.ts';
import type { Part } from '../domain/part.ts';
import { coursesAskedFor } from '../ingredients/courses/course-reader.ts';
import type { Vocabulary } from '../ingredients/vocabulary.ts';
import type { ResolvedQuery } from './resolve-query.ts';

/** A main food and two more make a whole meal, and a longer list is no more of one. */
export const FOODS_IN_A_MEAL = 3;

/** To a cook who picks only potatoes and an onion, roast potatoes are a fair answer. */
const MOST_TERMS_FOR_A_PLAIN_DISH = 3;

/** These score in place of a pantry that holds no food, which would otherwise put the shortest oddities first. */
const EVERYDAY_FOODS = ['egg', 'onion', 'tomato', 'carrot', 'cheese', 'potato', 'rice', 'pasta', 'chicken'];

/** Points for an ingredient, and those on top where the title names it. */
export interface Points {
  plain: number;
  inTitle: number;
}

export interface ScoredTerm extends Points {
  name: string;
}

/** The `best` order's numbers as they apply to one search. Every engine only adds these up. */
export interface Scoring {
  /** What each term earns where it is found. */
  terms: ScoredTerm[];
  /** What a missing ingredient costs. */
  costs: Record<Part, Points>;
  swap: Points;
  /** What a recipe costs if just one of `terms` is found in it. */
  loneMatchCost: number;
  /** What a recipe costs if it is one food, and that no protein: boiled rice, pickled onions. */
  plainCost: number;
  /** What a recipe with a main food earns for each of its first `FOODS_IN_A_MEAL` foods that are no seasoning. */
  meal: number;
  /** What a recipe costs for being of each of `COURSES`. */
  courseCosts: number[];
  /** What a recipe costs if a dish search finds it only by the beginning of a word. */
  partOfWordCost: number;
}

function valueOf(part: Part, numbers: BestNumbers): number {
  if (part === 'main') return numbers.foundMain;
  return part === 'supporting' ? numbers.foundSupporting : numbers.foundSeasoning;
}

/** A cook who picks three things wants all three used, and above all the fish. One who picks thirty does not. */
function scoreTerms({ terms, weights, lexicon }: ResolvedQuery, numbers: BestNumbers): ScoredTerm[] {
  const { vocabulary } = lexicon;
  return terms.map((name, place) => {
    const value = valueOf(vocabulary.part(name), numbers);
    const wish = vocabulary.isProtein(name) ? value + numbers.protein : value;
    const extra = Math.floor((wish * numbers.fewTerms) / terms.length);
    const weight = weights[place]!;
    return { name, plain: (value + extra) * weight, inTitle: numbers.foundInTitle * weight };
  });
}

function scorePantry(pantry: readonly string[], vocabulary: Vocabulary, numbers: BestNumbers): ScoredTerm[] {
  const foods = pantry.filter((name) => vocabulary.part(name) !== 'seasoning');
  return (foods.length > 0 ? foods : EVERYDAY_FOODS.filter((name) => vocabulary.get(name))).map((name) => ({
    name,
    plain: valueOf(vocabulary.part(name), numbers),
    inTitle: numbers.foundInTitle,
  }));
}

/** What will spoil earns its points on top of any that it has as a term or in the pantry. */
function withUseSoon(scored: ScoredTerm[], useSoon: readonly string[], numbers: BestNumbers): ScoredTerm[] {
  if (useSoon.length === 0) return scored;
  const byName = new Map(scored.map((term) => [term.name, term]));
  for (const name of useSoon) {
    const { plain = 0, inTitle = numbers.foundInTitle } = byName.get(name) ?? {};
    byName.set(name, { name, plain: plain + numbers.useSoon, inTitle });
  }
  return [...byName.values()];
}

/** Whoever asks what to cook wants a dish, and whoever asks for salsa wants no salsa chicken. */
function courseCostsOf(asked: readonly Course[], numbers: BestNumbers): number[] {
  const { side, sauce, drink, other } = numbers;
  const costs: Partial<Record<Course, number>> = { side, sauce, drink, other };
  const unasked = asked.length > 0 ? numbers.unaskedCourse : 0;
  return COURSES.map((course) => (asked.includes(course) ? 0 : unasked + (costs[course] ?? 0)));
}

export function costsOf(numbers: BestNumbers): Scoring['costs'] {
  const inTitle = numbers.missingInTitle;
  return {
    main: { plain: numbers.missingMain, inTitle },
    supporting: { plain: numbers.missingSupporting, inTitle },
    seasoning: { plain: numbers.missingSeasoning, inTitle },
  };
}

export function scoringOf(resolved: ResolvedQuery, numbers: BestNumbers): Scoring {
  const { terms, pantry, useSoon, lexicon, query, dishes } = resolved;
  const hasTerms = terms.length > 0;
  const asked = query.dish ? coursesAskedFor(dishes?.corrected ?? query.dish) : [];
  // Points for being a meal would put black bean brownies before plain ones.
  const wantsMeal = !hasTerms && asked.every((course) => course === 'main' || course === 'soup');
  const scored = hasTerms ? scoreTerms(resolved, numbers) : scorePantry(pantry, lexicon.vocabulary, numbers);
  return {
    terms: withUseSoon(scored, useSoon, numbers),
    costs: costsOf(numbers),
    swap: { plain: numbers.swap, inTitle: numbers.swapInTitle },
    loneMatchCost: terms.length > 1 ? numbers.loneMatch : 0,
    plainCost: hasTerms && terms.length <= MOST_TERMS_FOR_A_PLAIN_DISH ? 0 : numbers.plain,
    meal: wantsMeal ? numbers.meal : 0,
    courseCosts: courseCostsOf(asked, numbers),
    partOfWordCost: numbers.partOfWord,
  };
}
