import { stemWord } from '../../stem.ts';
import { stemSet } from './mention-words.ts';

/** The last row is for the other languages. */
const MOSTLY_MADE = stemSet(`
  dough batter pastry crust shortcrust cake cupcake muffin cookie biscuit brownie pancake crepe waffle sponge pizza
  scone shortcake shortbread cheesecake pie tart crumble streusel meringue custard pudding mousse curd sorbet compote
  frosting icing buttercream ganache caramel glaze coulis puree filling topping layer base coating
  sauce dressing vinaigrette gravy salsa relish chutney pesto aioli dip marinade brine rub roux
  soup stew curry salad slaw dumpling wonton meatball burger stuffing sandwich assembly
  pate masa teig impasto frolla ciasto ciasta creme crema sosse sos farce relleno fullung ripieno glacage glasur glassa
`);
const MOSTLY_BOUGHT = stemSet(`
  bread roll bun toast crouton cracker macaroon candy gelato noodle tortilla stock broth aspic syrup paste pickle vegetable
`);

const MADE_OF_FLOUR = stemSet('dough batter pastry crust shortcrust noodle dumpling');
const SERVES_AS_FLOUR = /flour|starch|meal\b/;

/** "2 eggs for making noodles" may be all that tells of the flour. "Rice flour for the batter" names its own. */
export function takesFlourForGranted(dish: string, foods: readonly string[]): boolean {
  return MADE_OF_FLOUR.has(stemWord(dish)) && !foods.some((name) => SERVES_AS_FLOUR.test(name));
}

/** Whether a word may name a part of a recipe, made from its own lines: "for the dough" adds nothing. */
export function isMadeDish(word: string): boolean {
  return MOSTLY_MADE.has(stemWord(word)) || isMostlyBought(word);
}

/** Alone on a line, such a word is an ingredient. */
export function isMostlyBought(word: string): boolean {
  return MOSTLY_BOUGHT.has(stemWord(word));
}
