import { AISLES, type Aisle } from '../../domain/aisle.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import type { Words } from '../i18n/use-words.ts';

/** In the order of a walk through a shop, and within an aisle by the cook's own alphabet. */
export function byAisle(
  names: readonly string[],
  { nameOf, format }: Words,
  aisleOf = (name: string): Aisle => vocabulary.product(name).aisle,
): [Aisle, string[]][] {
  const { compare } = new Intl.Collator(format.locale);
  const sorted = names.toSorted((a, b) => compare(nameOf(a), nameOf(b)));
  return AISLES.map((aisle): [Aisle, string[]] => [
    aisle,
    sorted.filter((name) => aisleOf(name) === aisle),
  ]).filter(([, own]) => own.length > 0);
}
