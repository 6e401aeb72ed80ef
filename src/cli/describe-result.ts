import { neededProducts } from '../domain/marked-recipe.ts';
import type { Caution, Hit, Obstacle, SearchResult } from '../domain/result.ts';
import { recipeCount } from './terminal.ts';

function describeCaution(caution: Caution): string {
  switch (caution.cause) {
    case 'holds':
      return `has ${caution.excluded}: "${caution.line}"`;
    case 'hides':
      return `may hide ${caution.excluded}: "${caution.line}"`;
    case 'unread':
      return `not understood, so not checked: "${caution.line}"`;
    case 'brand':
      return `${caution.diet} only with the right brand: check your ${caution.food}`;
  }
}

function describeHit({ recipe, found, cautions }: Hit, place: number): string[] {
  const needed = neededProducts(recipe);
  const toBuy = needed.filter(({ swap }) => !swap).map(({ name }) => name);
  const facts = [
    recipe.minutes && `${recipe.minutes} min`,
    found.length > 0 && `uses ${found.filter(Boolean).length} of your ${found.length}`,
    needed.length === 0 && 'you have everything',
    toBuy.length > 0 && `you also need: ${toBuy.join(', ')}`,
    ...needed.map(({ name, swap }) => swap && `use your ${swap} for the ${name}`),
  ];
  const details = [
    facts.filter(Boolean).join('; '),
    ...new Set(cautions.map(describeCaution)),
    recipe.url,
  ].filter(Boolean);
  return [`${place + 1}. ${recipe.title}`, ...details.map((detail) => `   ${detail}`)];
}

function describeObstacle(obstacle: Obstacle): string {
  const { term } = obstacle;
  switch (obstacle.cause) {
    case 'diet':
      return `${term} is not ${obstacle.diet}.`;
    case 'doubt':
      return `${term} may not be ${obstacle.diet}.`;
    case 'exclusion':
      if (obstacle.excluded === term) return `${term} is both searched for and left out.`;
      return `${term} is left out with ${obstacle.excluded}.`;
    case 'unused':
      return `no recipe here uses ${term}.`;
  }
}

/** A search's result as lines for a terminal. `unknown` are the lines about terms that were not recognised. */
export function describeResult(result: SearchResult, unknown: string[]): string[] {
  const { total, hits, ignored, refinements, obstacles, correctedDish } = result;
  return [
    total === 0 ? 'No recipes found.' : `${recipeCount(total)}, showing ${hits.length}.`,
    correctedDish !== undefined && `No dish goes by that name, so these are for "${correctedDish}".`,
    refinements.includes('unknown_dish') && 'Why: no dish here goes by that name.',
    ...unknown,
    ...obstacles.map((obstacle) => `${total === 0 ? 'Why' : 'Note'}: ${describeObstacle(obstacle)}`),
    ignored.overLimit.length > 0 && `Past the limit, so not searched for: ${ignored.overLimit.join(', ')}.`,
    refinements.includes('match_any') && 'Few recipes use all of these, so the closest are listed.',
    ...hits.flatMap(describeHit),
  ].filter((line) => line !== false);
}
