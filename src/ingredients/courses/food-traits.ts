import type { Vocabulary } from '../vocabulary.ts';

/** What an ingredient says of the dish that it is in. Each holds for these foods and their kinds. */
const FOODS_WITH = {
  sweet: `sugar, honey, maple syrup, syrup, corn syrup, golden syrup, molasses, agave syrup, sweetener, chocolate,
    cocoa, vanilla, vanilla extract, condensed milk, marshmallow, ice cream, cookie, cake mix, pudding mix, jam,
    whipped topping, flavoured gelatin, caramel, frosting, graham cracker, fruit pie filling`,
  savoury: `onion, spring onion, shallot, leek, garlic, garlic powder, onion powder, garlic salt, black pepper,
    white pepper, stock, soy sauce, mustard, worcestershire sauce, ketchup, celery, tomato, canned tomato, bell pepper,
    mushroom, parmesan, cheddar, mozzarella, feta, parsley, cilantro, oregano, cumin, paprika, chilli, potato, chive,
    hot sauce, curry powder, dill, cabbage, broccoli, cauliflower, asparagus, green bean, brussels sprout, eggplant`,
  flour: 'flour, cornmeal, cake mix',
  yeast: 'yeast, sourdough starter',
  bread: 'bread, cornbread, breadcrumbs, stuffing mix',
  leaf: 'lettuce, salad greens, arugula, watercress',
  pasta: 'pasta, noodle',
  ice: 'ice, sparkling water',
};

const FATS = ['suet', 'lard', 'marrow'];

export type Trait = keyof typeof FOODS_WITH | 'protein' | 'meat' | 'vegetable' | 'fruit' | 'drink';

const TRAIT_OF_FOOD = new Map<string, Trait[]>();
for (const [trait, foods] of Object.entries(FOODS_WITH)) {
  for (const food of foods.split(',').map((name) => name.trim()))
    TRAIT_OF_FOOD.set(food, [...(TRAIT_OF_FOOD.get(food) ?? []), trait as Trait]);
}

export const FOODS_WITH_TRAITS = [...TRAIT_OF_FOOD.keys()];

export function traitsOf(name: string, vocabulary: Vocabulary): Trait[] {
  const food = vocabulary.find(name);
  if (!food) return [];
  const traits = vocabulary.lineage(food.name).flatMap((general) => TRAIT_OF_FOOD.get(general) ?? []);
  if (vocabulary.isProtein(food.name)) traits.push('protein');
  if (food.aisle === 'drinks' && food.name !== 'water') traits.push('drink');
  if (food.aisle === 'fruit_and_veg' && vocabulary.part(food.name) !== 'seasoning') {
    const isFruit = vocabulary.having.serversOf(food.name).includes('fruit');
    traits.push(isFruit ? 'fruit' : 'vegetable');
  }
  // Ham and bacon are no main foods, but a dish that is named after them is no dessert.
  const isFromTheCounter = food.aisle === 'meat_and_deli' || food.aisle === 'fish_and_seafood';
  if (isFromTheCounter && vocabulary.part(food.name) !== 'seasoning' && !FATS.includes(food.name))
    traits.push('meat');
  return [...new Set(traits)];
}
