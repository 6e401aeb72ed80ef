import { folder, groups } from 'virtual:food-looks';
import type { Aisle } from '../../../domain/aisle.ts';
import { AISLE_PICTURES, type FoodLook } from '../../../domain/food-looks.ts';

const looks = new Map<string, FoodLook>();
for (const [look, names] of groups) for (const name of names) looks.set(name, look);

/** A picture that nothing shows is dropped by the browser, and would be fetched and read again for the next list. */
const keptPictures = new Map<string, HTMLImageElement>();

/** `aisle` is for a food that the vocabulary does not know. */
export function lookOf(name: string, aisle: Aisle = 'other'): FoodLook {
  return looks.get(name) ?? { picture: AISLE_PICTURES[aisle], part: 'supporting' };
}

export function pictureAddress(picture: string): string {
  const address = `${folder}${picture}.svg`;
  if (!keptPictures.has(picture)) keptPictures.set(picture, Object.assign(new Image(), { src: address }));
  return address;
}
