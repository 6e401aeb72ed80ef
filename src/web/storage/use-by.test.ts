import { expect, it } from 'vitest';
import { freshnessOf } from './use-by.ts';

it.each([
  [undefined, 'keeps'],
  ['2026-12-29', 'past'],
  ['2026-12-30', 'soon'],
  ['2027-01-02', 'soon'],
  ['2027-01-03', 'keeps'],
])('on 30 December, a date of %s %s', (useBy, freshness) => {
  expect(freshnessOf({ id: 'milk', useBy }, '2026-12-30')).toBe(freshness);
});
