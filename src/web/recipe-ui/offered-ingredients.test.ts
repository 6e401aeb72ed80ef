import { expect, it } from 'vitest';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { COMMON_FOODS } from '../features/pantry/common-foods.ts';
import { DEFAULT_PANTRY } from '../storage/records.ts';
import { BASICS } from './basics.ts';
import { COMMON_INGREDIENTS } from './common-ingredients.ts';

// A synonym would not do: chips are translated, and told apart, by the vocabulary's own name.
it.each(Object.entries({ COMMON_INGREDIENTS, DEFAULT_PANTRY, COMMON_FOODS, BASICS }))(
  '%s holds the vocabulary’s own names, each once',
  (_, names) => {
    expect(names.length).toBeGreaterThan(2);
    expect([...new Set(names)].map((name) => vocabulary.find(name)?.name)).toEqual([...names]);
  },
);
