import { expect, it } from 'vitest';
import { EMPTY_SEARCH } from '../address/search-state.ts';
import { pastListLimit, toQuery } from './to-query.ts';

const numbered = (name: string, length: number) => Array.from({ length }, (_, place) => `${name} ${place}`);

it('keeps overfull lists within the API’s limit, and names what it cut', () => {
  const search = { ...EMPTY_SEARCH, exclude: ['pork'] };
  const standing = {
    pantry: numbered('jar', 1001),
    useSoon: numbered('jar', 1001),
    diets: [],
    exclude: numbered('nut', 1000),
  };
  const { exclude, pantry, useSoon } = toQuery(search, standing);
  expect([exclude.length, exclude[0], pantry.length, useSoon.length]).toEqual([1000, 'pork', 1000, 1000]);
  expect(pastListLimit(search, standing)).toEqual(['nut 999', 'jar 1000']);
  expect(pastListLimit({ ...search, skipPreferences: true }, standing)).toEqual(['jar 1000']);
});
