import type { ParsedRecipe } from '../../domain/recipe.ts';
import { readVocabularyFile } from '../../ingredients/vocabulary-file.ts';
import { Vocabulary } from '../../ingredients/vocabulary.ts';
import type { World } from './generated-world.ts';

const vocabulary = new Vocabulary(
  readVocabularyFile(
    'other.csv',
    `name,plural,other names,kind of,made from,diets,part
chicken,,,,,,main
goat,,,,,,main
rice,,,,,vegan,main
eggplant,eggplants,aubergine,,,vegan,
spring onion,spring onions,scallion,,,vegan,
yogurt,,curd,,,vegetarian,
spinach,,,,,vegan,
apple,apples,,,,vegan,
oat,oats,,,,vegan,
sugar,,,,,vegan,seasoning`,
  ),
);

function recipe(title: string, foods: string, details: Partial<ParsedRecipe> = {}): ParsedRecipe {
  const lines = foods
    .split(', ')
    .map((text) => ({ text, ingredients: [text], alternatives: [], optional: false }));
  return { id: title, title, steps: [], lines, ...details };
}

const recipes = [
  recipe('Chicken curry', 'chicken, rice', { minutes: 40, cuisine: 'Indian' }),
  recipe('Spinach curry', 'spinach, rice', { minutes: 20, tags: ['Weeknight', 'one pot'] }),
  recipe('Baked eggplant', 'eggplant', { course: 'main' }),
  recipe('Scallion pancakes', 'spring onion'),
  recipe('Spring greens with onion', 'spinach'),
  recipe('Crème brûlée', 'sugar'),
  recipe('Lemon curd', 'sugar'),
  recipe('Apple pie', 'apple, sugar'),
  recipe('Pierogi', 'rice'),
  recipe('Meat loaf', 'chicken, oat'),
  recipe('Cornbread', 'sugar'),
  recipe('Oat cookies', 'oat, sugar'),
  recipe("Soupe à l'oignon", 'spring onion', { language: 'fr' }),
  recipe('チキンカレーライス', 'chicken', { language: 'ja' }),
  recipe('麻婆豆腐', 'spring onion', { language: 'zh' }),
  recipe('شوربة العدس', 'spinach', { language: 'ar' }),
  recipe('Chicken and rice dog food', 'chicken, rice'),
  recipe('Chicken gravy', 'chicken'),
  recipe('Rice salsa', 'rice'),
  recipe('Salsa bake', 'chicken, rice', { course: 'main' }),
  recipe('Barbecued omelet', 'oat'),
  recipe('Sponge cake', 'sugar, apple, oat'),
  recipe('Savoury cakes', 'chicken, rice, spinach'),
  recipe('Harvest cake', 'sugar, rice, apple, oat'),
  ...[1, 2, 3].map((number) => recipe(`Pilaf ${number}`, 'chicken, rice, eggplant')),
];

/** Titles that a dish search must tell apart. */
export const dishKitchen: World = {
  vocabulary,
  recipes: recipes.map((dish, number) => ({ ...dish, id: `dish-${String(number).padStart(2, '0')}` })),
};
