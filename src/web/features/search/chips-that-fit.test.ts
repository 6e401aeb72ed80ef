import { expect, it } from 'vitest';
import { chipsThatFit } from './chips-that-fit.ts';

const ROW = 358;

it.each([
  [['egg', 'rice', 'onion', 'leek'], [], 4, 'all, with no room kept for the button'],
  [['chicken', 'egg', 'rice', 'onion', 'leek'], [], 3, 'the latest, beside the button'],
  [['egg', 'x'.repeat(80)], [], 1, 'the newest, however long'],
  [['egg', 'rice', 'onion'], ['chicken and mushroom pie'], 0, 'none beside a long dish'],
  [['たまねぎ', 'じゃがいも', 'にんじん', 'たまご'], [], 2, 'fewer of wide letters'],
])('shows of %j beside %j %i: %s', (labels, pinned, count) => {
  expect(chipsThatFit(labels, pinned, ROW)).toBe(count);
});
