import type { Quantity } from '../../domain/quantity.ts';
import { lineFactor } from '../../domain/recipe.ts';
import type { MarkedLine, MarkedRecipe } from '../../domain/result.ts';
import { separateQuantities } from '../../ingredients/amounts/line-quantity.ts';
import { scaleQuantity } from '../../ingredients/amounts/sum-quantities.ts';
import { put, type Edit } from '../storage/edits.ts';

/** One for each product: "2 egg yolks + 1 whole egg" gives each its own, and "1 tsp each salt and sugar" both the same. */
function quantitiesOf({ text, products, quantity }: MarkedLine, language?: string): (Quantity | undefined)[] {
  const separate = products.length > 1 ? separateQuantities(text, language) : [];
  return products.map((_, at) => (at > 0 && separate.length === products.length ? separate[at] : quantity));
}

/** Adds what the recipe lacks. Ids follow from `origin`, so adding the same meal twice buys nothing twice. */
export function shoppingEdits(recipe: MarkedRecipe, servings: number, origin: string): Edit[] {
  return recipe.lines.flatMap((line, place) => {
    const factor = lineFactor(recipe, line.text, servings / (recipe.servings ?? 1));
    const quantities = quantitiesOf(line, recipe.language);
    return line.products.flatMap(({ name, availability }, at) => {
      if (availability !== 'needed' || line.optional) return [];
      const quantity = quantities[at];
      return put('shopping', {
        id: `${origin} ${place} ${name}`,
        name,
        quantity: quantity && scaleQuantity(quantity, factor),
        done: false,
        line: line.text,
        recipe: { title: recipe.title, factor, language: recipe.language },
      });
    });
  });
}
