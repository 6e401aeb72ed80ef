import { folder, groups } from 'virtual:food-looks';
import type { Aisle } from '../../../domain/aisle.ts';
import { AISLE_PICTURES, type FoodLook } from '../../../domain/food-looks.ts';

const looks = new Map<string, FoodLook>();
for (const [look, names] of groups) for (const name of names) looks.set(name, look);

/** `aisle` is for a food that the vocabulary does not know. */
export function lookOf(name: string, aisle: Aisle = 'other'): FoodLook {
  return looks.get(name) ?? { picture: AISLE_PICTURES[aisle], part: 'supporting' };
}

export function pictureAddress(picture: string): string {
  return `${folder}${picture}.webp`;
}
