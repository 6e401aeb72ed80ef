import type { Diet } from '../../../domain/diet.ts';

// These lists are kept apart from the vocabulary on purpose: the audit is worth something only while it shares
// neither words nor grammar with what it checks. Phrases stand between commas, and each also stands for its plural.

/** What gives a food away in a line. */
export interface SearchWords {
  words: string;
  /** Names of other foods that hold one of `words`. They are struck out before the search. */
  lookAlikes?: string;
}

function together(...lists: SearchWords[]): SearchWords {
  return {
    words: lists.map(({ words }) => words).join(),
    lookAlikes: lists.map(({ lookAlikes = '' }) => lookAlikes).join(),
  };
}

const GLUTEN: SearchWords = {
  words: `wheat, flour, bread, breadcrumb, breaded, panko, barley, rye, spelt, oat, oatmeal, semolina, farina, bulgur,
    farro, couscous, pasta, spaghetti, macaroni, linguine, fettuccine, penne, orzo, noodle, cracker, biscuit, cookie,
    dough, batter, crust, dumpling,
    pastry, phyllo, filo, baguette, brioche, pita, bun, crouton, toast, beer, ale, malt, seitan, soy sauce, matzo`,
  lookAlikes: `rice flour, almond flour, coconut flour, corn flour, potato flour, chickpea flour, gram flour,
    tapioca flour, buckwheat flour, chestnut flour, sorghum flour, cassava flour, rice noodle, spaghetti squash,
    ginger ale, ginger beer, root beer`,
};
const CRUSTACEAN: SearchWords = {
  words:
    'shrimp, prawn, crab, crabmeat, lobster, crayfish, crawfish, langoustine, scampi, shellfish, seafood',
  lookAlikes: 'crab apple',
};
const MOLLUSC: SearchWords = {
  words:
    'clam, mussel, oyster, scallop, squid, calamari, octopus, cuttlefish, snail, cockle, conch, shellfish, seafood',
  lookAlikes: 'oyster mushroom, oyster cracker, oyster plant',
};
const FISH: SearchWords = {
  words: `fish, anchovy, salmon, tuna, cod, codfish, haddock, halibut, trout, bass, sardine, mackerel, herring, sole,
    snapper, tilapia, swordfish, catfish, flounder, carp, pike, eel, caviar, bonito, worcestershire, seafood`,
};
const EGG: SearchWords = {
  words: 'egg, yolk, mayonnaise, mayo, aioli, meringue, eggnog, hollandaise, custard',
  lookAlikes: 'egg plant, custard powder',
};
const MILK: SearchWords = {
  words: `milk, butter, buttered, buttermilk, cream, crème, cheese, yogurt, yoghurt, ghee, whey, curd, half-and-half,
    parmesan, parmigiano, cheddar, mozzarella, feta, ricotta, mascarpone, gruyère, pecorino, brie, paneer, queso`,
  lookAlikes: `peanut butter, almond butter, apple butter, cocoa butter, cashew butter, butter bean, butter lettuce,
    coconut milk, almond milk, soy milk, soya milk, rice milk, oat milk, coconut cream, cream of coconut,
    cream of tartar, bean curd, crème de`,
};
const PORK: SearchWords = {
  words: `pork, pig, hog, bacon, ham, gammon, lard, lardon, pancetta, prosciutto, guanciale, sausage, chorizo, salami,
    pepperoni, kielbasa, andouille, bratwurst, sparerib, fatback, gelatin, gelatine, pie crust, pie shell`,
  lookAlikes: 'turkey bacon, turkey sausage, chicken sausage, turkey pepperoni',
};
const BEEF: SearchWords = {
  words:
    'beef, beefsteak, veal, calf, ox, oxtail, steak, sirloin, brisket, chuck, suet, pastrami, hamburger, gelatin',
  lookAlikes: `beefsteak tomato, hamburger bun, steak sauce, steak seasoning, salmon steak, tuna steak,
    swordfish steak, halibut steak, ham steak, pork steak`,
};
const OTHER_MEAT: SearchWords = {
  words: `meat, meatball, chicken, hen, fowl, turkey, duck, goose, quail, pigeon, pheasant, partridge, lamb, mutton,
    venison, rabbit, hare, liver, kidney, giblet, tenderloin, loin, chop, cutlet, fillet, breast, thigh, drumstick,
    drippings, gravy`,
  lookAlikes: 'kidney bean',
};
/** Turkey bacon is no pork, but it is meat, so the look-alikes of single meats do not carry over. */
const FLESH: SearchWords = {
  ...together(CRUSTACEAN, MOLLUSC, FISH, PORK, BEEF, OTHER_MEAT),
  lookAlikes: `${together(CRUSTACEAN, MOLLUSC, OTHER_MEAT).lookAlikes}, beefsteak tomato, hamburger bun`,
};

/** By the term that a cook would leave out. */
export const EXCLUSION_WORDS: Record<string, SearchWords> = {
  gluten: GLUTEN,
  crustacean: CRUSTACEAN,
  egg: EGG,
  fish: FISH,
  peanut: { words: 'peanut, groundnut, satay' },
  soy: { words: 'soy, soya, soybean, soymilk, tofu, miso, tempeh, edamame, tamari, shoyu, hoisin, teriyaki' },
  milk: MILK,
  'tree nut': {
    words: `nut, almond, walnut, pecan, hazelnut, filbert, cashew, pistachio, macadamia, pignoli, marzipan, praline,
      nutella, pesto, amaretti`,
  },
  celery: { words: 'celery, celeriac, mirepoix' },
  mustard: { words: 'mustard, dijon' },
  sesame: { words: 'sesame, tahini, benne, hummus, halva, halvah, zaatar' },
  sulphite: {
    words: 'sulphite, sulfite, wine, sherry, port, madeira, marsala, vermouth, champagne, dried apricot',
  },
  lupin: { words: 'lupin, lupine, lupini' },
  mollusc: MOLLUSC,
  pork: PORK,
  beef: BEEF,
  alcohol: {
    words: `alcohol, wine, beer, ale, lager, stout, rum, brandy, cognac, whisky, whiskey, bourbon, vodka, gin, tequila,
      sherry, port, madeira, marsala, vermouth, champagne, sake, mirin, liqueur, kirsch, amaretto, cointreau, kahlua`,
    lookAlikes: 'wine vinegar, sherry vinegar, champagne vinegar, ginger ale, ginger beer, root beer',
  },
};

export const DIET_WORDS: Record<Diet, SearchWords> = {
  vegetarian: FLESH,
  vegan: together(FLESH, MILK, EGG, { words: 'honey' }),
  'gluten-free': GLUTEN,
  'dairy-free': MILK,
};
