import { folder, groups } from 'virtual:food-looks';
import { AISLE_PICTURES, type FoodLook } from '../../../domain/food-looks.ts';

const looks = new Map<string, FoodLook>();
for (const [look, names] of groups) for (const name of names) looks.set(name, look);

export function lookOf(name: string): FoodLook {
  return looks.get(name) ?? { picture: AISLE_PICTURES.other, part: 'supporting' };
}

export function pictureAddress(picture: string): string {
  return `${folder}${picture}.webp`;
}
