import { expect, it } from 'vitest';
import { Lexicon } from '../ingredients/lexicon.ts';
import { SeededRandom } from '../tools/seeded-random.ts';
import { toHits } from './hits.ts';
import { resolveQuery } from './resolve-query.ts';
import { generateQuery, generateWorld } from './testing/generated-world.ts';

it.each([0, 3, 50, 1000])('measures a page at %i terms as a single recipe is measured', (termCount) => {
  const world = generateWorld(7, 100);
  const twoNamesForOne = { text: '2 foods', ingredients: ['foods 1', 'alias 1'], alternatives: ['alias 2'] };
  world.recipes[0]!.lines.push({ ...twoNamesForOne, optional: false, quantity: { amount: 2 } });
  const query = { ...generateQuery(new SeededRandom(termCount), world, termCount), useSoon: [] };
  const resolved = resolveQuery(query, { lexicon: new Lexicon(world.vocabulary), hasCourses: true });
  expect(toHits(resolved, world.recipes)).toEqual(
    world.recipes.map((recipe) => resolved.holdings.hit(recipe)),
  );
});
