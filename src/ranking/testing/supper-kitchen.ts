import type { ParsedRecipe } from '../../domain/recipe.ts';
import { Vocabulary } from '../../ingredients/vocabulary.ts';
import { readVocabularyFile } from '../../ingredients/vocabulary-file.ts';
import type { World } from './generated-world.ts';

const vocabulary = new Vocabulary(
  readVocabularyFile(
    'other.csv',
    `name,plural,other names,kind of,made from,diets,part
meat,,,,,,main
chicken,,,,meat,,main
chicken breast,,,chicken,,,
pork,,,,meat,,main
bacon,,,,pork,,
salmon,,,,,,main
rice,,,,,vegan,main
pasta,,,,,vegan,main
broccoli,,,,,vegan,
onion,onions,,,,vegan,
yogurt,,,,,vegetarian,
sour cream,,,,,vegetarian,
honey,,,,,vegetarian,seasoning
paprika,,,,,vegan,seasoning
saffron,,,,,vegan,seasoning
stock,,,,,,seasoning
chicken stock,,,stock,chicken,,
vegetable stock,,,stock,,vegan,
oil,,,,,vegan,seasoning
olive oil,,,oil,,vegan,
vegetable oil,,,oil,,vegan,
salt,,,,,vegan,seasoning`,
  ),
  {
    interchangeable: [],
    madeAtHome: [],
    groups: [['meat', ['chicken', 'pork', 'bacon']]],
    swaps: [
      ['sour cream', ['yogurt']],
      ['vegetable stock', ['chicken stock']],
    ],
  },
);

function recipe(title: string, ...names: string[]): ParsedRecipe {
  const lines = names.map((text) => ({ text, ingredients: [text], alternatives: [], optional: false }));
  return { id: title.toLowerCase().replaceAll(' ', '-'), title, steps: [], lines };
}

/** The example of the `best` order in docs/ranking.md, and a few more. */
export const supperKitchen: World = {
  vocabulary,
  recipes: [
    recipe('Paprika chicken', 'chicken', 'rice', 'paprika'),
    recipe('Pilaf', 'chicken breast', 'rice', 'paprika', 'olive oil', 'vegetable stock'),
    recipe('Casserole', 'chicken', 'rice', 'broccoli'),
    recipe('Creamy bake', 'chicken', 'rice', 'sour cream'),
    recipe('Paella', 'chicken', 'rice', 'salmon'),
    recipe('Brine', 'salt'),
    recipe('Boiled rice', 'rice', 'salt'),
    recipe('Onion soup', 'onion', 'vegetable stock', 'vegetable oil'),
    recipe('Glazed bacon', 'bacon', 'honey'),
    recipe('Carbonara', 'pasta', 'bacon', 'onion', 'olive oil'),
  ],
};
