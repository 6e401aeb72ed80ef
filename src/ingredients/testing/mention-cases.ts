export interface Case {
  line: string;
  kind?: string;
  foundBy?: string[];
  notFoundBy?: string[];
  removedByExcluding?: string[];
  keptWhenExcluding?: string[];
  fitsDiets?: string[];
  breaksDiets?: string[];
}

/** Model-written lines on either side of each reason not to count a food that is named. */
export const MENTIONS: Case[] = [
  // Negated, and only seeming so.
  { line: '1 cup rice, cooked without butter or cream', keptWhenExcluding: ['milk'] },
  { line: '1 cup dairy- and soy-free coconut yogurt', keptWhenExcluding: ['milk', 'soy'] },
  { line: '2 tbsp oil instead of melted butter', keptWhenExcluding: ['milk'] },
  { line: '200 g egg-free noodles', keptWhenExcluding: ['egg'] },
  { line: '1 cup rice (do not use any butter)', keptWhenExcluding: ['milk'] },
  { line: '12 oz gluten-free shells', keptWhenExcluding: ['gluten'] },
  { line: '1 cup peanut-free mix', keptWhenExcluding: ['peanut'] },
  { line: '2 tbsp soy-free spread', keptWhenExcluding: ['soy'] },
  { line: '1 cup cheddar-style soy cheese', keptWhenExcluding: ['milk'], removedByExcluding: ['soy'] },
  { line: '1 tbsp vegetarian fish sauce', keptWhenExcluding: ['fish'], fitsDiets: ['vegan'] },
  { line: '1 egg free range', removedByExcluding: ['egg'] },
  { line: '150 g beef or pork butter', removedByExcluding: ['milk', 'pork'] },
  { line: '1 lettuce, with or without bacon', removedByExcluding: ['pork'] },
  { line: '1 cup good, not sour bread crumbs', removedByExcluding: ['wheat'] },
  { line: '1 cup rice; eggs free range', removedByExcluding: ['egg'] },
  { line: '1 cup rice, no salt and peanuts on top', removedByExcluding: ['peanut'] },
  { line: '1 cup no-bake peanut cookies', removedByExcluding: ['peanut'] },
  { line: '1 cup rice, not too much butter', removedByExcluding: ['milk'] },
  // A choice that leaves its last word to another.
  { line: "1 cup coconut (or cow's) milk", foundBy: ['coconut milk'], removedByExcluding: ['milk'] },
  { line: '½ cup coconut (or heavy) cream', breaksDiets: ['dairy-free'] },
  { line: '1 cup oat milk (or whole)', removedByExcluding: ['milk'] },
  { line: '1 cup gluten-free (or regular) flour', removedByExcluding: ['gluten'] },
  { line: '2 tbsp vegan butter (or just use normal)', removedByExcluding: ['milk'] },
  { line: '2 flax eggs or real ones', removedByExcluding: ['egg'] },
  { line: '1 cup soy or regular milk', foundBy: ['soy milk'], removedByExcluding: ['milk'] },
  { line: '1 cup gluten-free or plain flour', foundBy: ['gluten-free flour'], removedByExcluding: ['wheat'] },
  { line: '1 can light coconut milk (or regular)', fitsDiets: ['vegan'] },
  { line: '2 tbsp natural peanut butter, or regular', keptWhenExcluding: ['milk'] },
  // Imitated, and only in part.
  { line: '8 oz gluten-free egg noodles', removedByExcluding: ['egg'] },
  { line: '6 gluten-free peanut butter cookies', removedByExcluding: ['peanut'] },
  { line: '2 veggie-stuffed pork chops', removedByExcluding: ['pork'] },
  { line: '8 oz imitation crab sticks', removedByExcluding: ['fish'] },
  { line: '1 cup vegan cheese (or real cheddar)', removedByExcluding: ['milk'] },
  // Not in the dish, and in it after all.
  { line: '4 potatoes, no larger than an egg', fitsDiets: ['vegan'] },
  { line: '1 walnut-sized piece of butter', keptWhenExcluding: ['walnut'] },
  { line: '2 carrots, shaved with a cheese plane', fitsDiets: ['vegan'] },
  { line: '1 sweet potato, cut into noodles', fitsDiets: ['gluten-free'] },
  { line: '1 cup water, plus more to thin the soup', fitsDiets: ['vegan'] },
  { line: '2 tomatoes, seeds removed', fitsDiets: ['vegan'] },
  { line: '1 duck, liver reserved', keptWhenExcluding: ['pork'] },
  { line: '2 wine-glassfuls of water', keptWhenExcluding: ['alcohol'] },
  { line: '1 jar capers (found in the cheese section)', fitsDiets: ['vegan'] },
  { line: '3 ribs celery', fitsDiets: ['vegan'] },
  { line: '200 g mushrooms (button, oyster, whichever are best)', fitsDiets: ['vegan'] },
  { line: '1 lettuce, to serve with bread', removedByExcluding: ['wheat'] },
  { line: '1 tbsp oil from the tuna tin', removedByExcluding: ['fish'] },
  { line: '1 cup rice, and orange sections', removedByExcluding: ['orange'] },
  { line: '1 cup coconut 1 cup cream', removedByExcluding: ['milk'] },
  { line: '1 cup red wine or red wine vinegar', removedByExcluding: ['alcohol'] },
  { line: '1 cup walnuts (any nuts will do)', removedByExcluding: ['peanut'] },
  { line: '1 sheet puff pastry made from butter', removedByExcluding: ['milk'] },
  { line: '2 tbsp nut butter', removedByExcluding: ['peanut'] },
  { line: '1 pie crust', removedByExcluding: ['pork'] },
  { line: "4 calf's ears", removedByExcluding: ['beef'] },
  // Misspelt or run together, and spelt right.
  { line: '1 cup wallnuts', removedByExcluding: ['tree nut'] },
  { line: '1 cup mlik', removedByExcluding: ['milk'] },
  { line: '2 tbsp mayonaise', removedByExcluding: ['egg'] },
  { line: '1 cupalmonds', removedByExcluding: ['tree nut'] },
  { line: '2 garfish', removedByExcluding: ['fish'] },
  { line: '1 cup coconutmilk', keptWhenExcluding: ['milk'] },
  { line: '1 onion, butterflied', fitsDiets: ['vegan'] },
  { line: '1 tsp salt, whatever brand', fitsDiets: ['vegan'] },
  // A dough whose flour the recipe may leave unsaid.
  { line: '2 eggs for making noodles', removedByExcluding: ['gluten'], fitsDiets: ['vegetarian'] },
  { line: '250 g butter for the pastry', breaksDiets: ['gluten-free'], keptWhenExcluding: ['pork'] },
  { line: '1 cup rice flour for the batter', fitsDiets: ['gluten-free'] },
  // Pastry by its older names.
  { line: 'a good light crust', removedByExcluding: ['gluten', 'pork'] },
  { line: 'rich paste for the edge of the dish', removedByExcluding: ['gluten', 'milk'] },
  { line: '2 tbsp onion paste', keptWhenExcluding: ['gluten', 'pork'] },
  // Cuts with no animal.
  { line: '4 herb-crusted cutlets', breaksDiets: ['vegetarian'] },
  { line: '1 kg salt and pepper ribs', breaksDiets: ['vegetarian'] },
  { line: '1 lb cold salt meat', breaksDiets: ['vegetarian'] },
  { line: '1 apple-glazed tenderloin', breaksDiets: ['vegetarian'] },
  { line: '1 cup coconut meat', fitsDiets: ['vegan'] },
  // The main food, and how it is kept.
  { line: '6 rashers oak-smoked, rindless, streaky bacon', foundBy: ['bacon'], notFoundBy: ['ham'] },
  { line: '1 garlic & herb seasoned pork loin', foundBy: ['pork'], notFoundBy: ['garlic'] },
  { line: '3 cups fat-free, reduced-sodium chicken broth', foundBy: ['chicken stock'], notFoundBy: ['lard'] },
  { line: '1 cup Acme® Butter', foundBy: ['butter'], notFoundBy: ['margarine'] },
  { line: '1 cup canned, chopped plum tomatoes', foundBy: ['canned tomato'], notFoundBy: ['cherry tomato'] },
  { line: '1 lb ground turkey breast', foundBy: ['ground turkey'], notFoundBy: ['turkey breast'] },
  { line: '1 tsp fresh or dried thyme', foundBy: ['thyme'], notFoundBy: ['dried thyme'] },
];
