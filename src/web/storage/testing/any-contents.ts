import fc from 'fast-check';
import { AISLES } from '../../../domain/aisle.ts';
import { DIETS } from '../../../domain/diet.ts';
import type { Contents } from '../backup.ts';

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 12 }),
  fc.constantFrom('__proto__', 'constructor', '"\\\n', '\ud83e'),
);
const term = text.filter(Boolean);
const amount = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });
const few = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { maxLength: 3 });
const quantity = fc.record({ amount, upTo: amount, unit: text }, { requiredKeys: ['amount'] });

const portions = few(fc.record({ name: text, quantity }, { requiredKeys: ['name'] }));

const line = fc.record(
  { text, ingredients: few(text), alternatives: few(text), optional: fc.boolean(), quantity },
  { requiredKeys: ['text', 'ingredients', 'alternatives', 'optional'] },
);
const recipe = fc.record(
  {
    id: text,
    title: text,
    steps: few(text),
    lines: few(line),
    description: text,
    minutes: amount,
    servings: amount,
    url: text.map((path) => new URL(`https://recipes.example/${path}`).href),
    nutrition: fc.record({ energy: amount, fat: amount }, { requiredKeys: [] }),
  },
  { requiredKeys: ['id', 'title', 'steps', 'lines'] },
);

export const anyContents: fc.Arbitrary<Contents> = fc.record({
  pantry: few(fc.record({ id: term, amounts: few(quantity) }, { requiredKeys: ['id'] })),
  diets: few(fc.record({ id: fc.constantFrom(...DIETS) })),
  exclusions: few(fc.record({ id: term })),
  saved: few(fc.record({ id: text, savedAt: fc.nat(), recipe })),
  meals: few(
    fc.record({
      id: text,
      date: fc.constantFrom('2026-03-29', '2028-02-29'),
      servings: fc.integer({ min: 1 }),
      recipe,
    }),
  ),
  shopping: few(
    fc.record(
      { id: text, name: text, done: fc.boolean(), quantity },
      { requiredKeys: ['id', 'name', 'done'] },
    ),
  ),
  myRecipes: few(recipe),
  listed: few(
    fc.record({
      id: text,
      origin: fc.oneof(
        fc.record({ kind: fc.constant('meal'), meal: text }),
        fc.record({ kind: fc.constant('recipe'), recipe, servings: fc.integer({ min: 1 }), had: few(text) }),
      ),
      addedOn: fc.constant('2026-03-29'),
      ticked: portions,
      cleared: portions,
      renamed: few(fc.record({ name: text, to: text })),
    }),
  ),
  aisles: few(fc.record({ id: text, aisle: fc.constantFrom(...AISLES) })),
});
