import { writtenName } from '../../../domain/marked-recipe.ts';
import type { Quantity } from '../../../domain/quantity.ts';
import { sumToBuy } from '../../../ingredients/amounts/sum-quantities.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import type { Words } from '../../i18n/use-words.ts';

/** In the cook's language. In English its number follows the count, or else the `lines` that ask for it. */
export function itemName(
  name: string,
  amounts: readonly Quantity[],
  lines: readonly string[],
  { nameOf }: Words,
): string {
  if (nameOf(name) !== name) return nameOf(name);
  const product = vocabulary.product(name);
  const counted = sumToBuy(amounts).find(({ unit }) => !unit);
  if (!counted) return writtenName(product, lines);
  return (counted.upTo ?? counted.amount) > 1 ? product.plural : name;
}
