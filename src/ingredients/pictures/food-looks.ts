import { AISLE_PICTURES, type FoodLook, type LookGroup } from '../../domain/food-looks.ts';
import { csvTable } from '../csv-rows.ts';
import type { Vocabulary } from '../vocabulary.ts';

/** In the table, for a food that the picture of what it is a kind of would misrepresent. */
const OWN_AISLE = 'aisle';
/** Containers and bare plants stand for many foods alike, so a dish is not drawn from them. */
const UNTELLING = new Set([
  ...['seedling', 'jar', 'salt', 'bowl-with-spoon', 'cup-with-straw', 'snowflake', 'basket', 'package'],
  ...['spoon', 'fork-and-knife-with-plate', 'droplet', 'water-wave', 'artist-palette', 'bone', 'feather'],
  ...['deciduous-tree', 'evergreen-tree', 'palm-tree', 'leaf-fluttering-in-wind', 'ice'],
]);

/** A cow tells beef from pork in a list, but nobody wants to see it on a plate. */
const SERVED_AS = new Map([
  ...['chicken', 'turkey', 'duck', 'goose'].map((bird) => [bird, 'poultry-leg'] as const),
  ...['pig', 'ewe', 'goat', 'deer', 'rabbit'].map((beast) => [beast, 'meat-on-bone'] as const),
  ['cow', 'cut-of-meat'] as const,
]);

type PictureTable = ReturnType<typeof csvTable>;

function inheritedPicture(name: string, table: PictureTable, vocabulary: Vocabulary): string | undefined {
  const own = table.get(name)?.[0];
  if (own) return own === OWN_AISLE ? undefined : own;
  const general = vocabulary.get(name)?.kindOf[0];
  return general === undefined ? undefined : inheritedPicture(general, table, vocabulary);
}

/** Every food's look: its own picture, else that of the first thing it is a kind of, else its aisle's. */
export function foodLooks(vocabulary: Vocabulary, picturesCsv: string): LookGroup[] {
  const table = csvTable(picturesCsv);
  const stranger = [...table.keys()].find((name) => !vocabulary.get(name));
  if (stranger) throw new Error(`food-pictures.csv: "${stranger}" is not a name in the vocabulary`);

  const groups = new Map<string, LookGroup>();
  for (const { name, aisle } of vocabulary.ingredients) {
    const picture = inheritedPicture(name, table, vocabulary) ?? AISLE_PICTURES[aisle];
    const served = UNTELLING.has(picture) ? undefined : (SERVED_AS.get(picture) ?? picture);
    const look: FoodLook = { picture, served, part: vocabulary.part(name) };
    const key = `${picture} ${look.part}`;
    if (!groups.has(key)) groups.set(key, [look, []]);
    groups.get(key)![1].push(name);
  }
  return [...groups.values()];
}
