import { wordSet } from '../../amounts/tokens.ts';
import { stemWord } from '../../stem.ts';

// Every word here is a reason not to count a food that a line names. A word that is missing costs a recipe;
// a word too many lets an allergen through.

export function stemSet(list: string): Set<string> {
  return new Set([...wordSet(list)].map(stemWord));
}

/** Before a food, in any of the languages. */
export const NEGATIONS = wordSet(
  'no not non never nor without except minus omit avoid sin sans ohne senza zonder geen bez بدون',
);
export const NEGATING_PAIRS = new Set([
  'instead of',
  'place of',
  'lieu of',
  'rather than',
  'other than',
  'free of',
  'free from',
  'substitute for',
  'replacement for',
  'alternative to',
]);
/** What may stand between a negation and its food: "do not use any butter". */
export const BETWEEN_NEGATION_AND_FOOD = wordSet(
  'use using substitute buy get contain containing added a an any the',
);
export const DENIES_AN_ADJECTIVE = wordSet('no not non never');
/** "Free-range" negates nothing. */
export const FREE_TO = wordSet('range run roaming flowing from of');
/** What labels list before one "free": "egg and dairy free". */
export const ON_LABELS = wordSet('gluten wheat dairy lactose egg nut peanut soy soya sesame grain');

/** The words that bring in a comparison, by the word that follows them: "the size of a walnut". */
export const COMPARISONS = new Map([
  ['of', wordSet('size shape bigness thickness width consistency texture color colour')],
  ['as', wordSet('big large small thick thin soft smooth')],
  ['than', wordSet('bigger larger smaller thicker thinner wider')],
  ['like', wordSet('look looks tastes shaped smooth')],
  ['to', wordSet('similar')],
]);
export const RESEMBLES = wordSet('resemble resembles resembling');
/** After a food, these say that something else is like it: "walnut-sized". */
export const LIKENESSES = wordSet('size sized shape shapes shaped colored coloured fleshed');
/** Before "into": a potato cut into noodles is still a potato. */
export const SHAPING = wordSet('cut sliced shaped formed rolled spiralized crosswise lengthwise');
export const PURPOSES = wordSet('for to per pour para für zum do dla');

/** After any food, these name a tool. */
export const TOOLS = stemSet(`
  brush cutter knife knives thermometer machine maker mold mould peeler grater grinder mill press slicer ricer
  mallet pounder shears tongs fork spatula scraper whisk hook blender tester steamer baster baller pitter
  zester reamer juicer squeezer extractor spinner crimper iron attachment cloth muslin plane pick
`);
export const TOOL_PAIRS = new Set(
  'cookie sheet, cookie sheets, egg cup, egg cups, milk pan, butter dish, fish kettle, cream scoop'.split(
    ', ',
  ),
);
/** After "at", "in" or "from" and a food, these name a shop. */
export const SHOPS = stemSet('market store shop section aisle counter department');
export const AT_A_PLACE = wordSet('at in from');
/** These name a tool only after the foods in `NAME_THEIR_DISH`: a cake tin holds no cake, but a tuna tin holds tuna. */
export const DISHES = stemSet(
  'pan tin tray plate dish pot basin stand rack board stone peel wheel liner paper bag tip flute scoop',
);
/** As a line's own food, these may be eaten: a pastry case, a bread bowl. */
export const DISHES_OR_FOODS = stemSet(
  'case cup bowl ring round stick tube glass glassful spoon bottle measure',
);
export const NAME_THEIR_DISH = stemSet(`
  cake cupcake muffin bread roll cookie biscuit brownie doughnut donut pancake crepe waffle pizza pastry pudding custard
  candy lollipop icing frosting soup stock gravy pasta wine claret beer champagne sherry liqueur
`);

/**
 * Names that in passing are mostly a verb, a trimming or a purpose: "fat removed", "for seasoning". They count where
 * the grammar finds them as a food, or where they are given an amount.
 */
export const MOSTLY_NO_FOOD = stemSet(`
  fat grease seed seasoning flavoring flavouring coloring colouring browning dressing mince mash toast roll sponge
  crumb breading batter dough curd marrow liquor spirit starch vegetable veggie fruit spice herb water ice salt
`);

/** Beside a dairy food, these name the source of its milk and no meat. */
export const MILKED = /^(?:goat|sheep|ewe|buffalo|cow)s?$/;

/** The words after which a name is not the dairy food or the hen's egg. After any other, it may be. */
export const PLANT_SOURCES = new Map([
  [
    'butter',
    stemSet('seed nut shea karité hemp sesame prune pear peach apricot fig quince mango plant soy soya'),
  ],
  [
    'milk',
    stemSet('seed nut plant pea flax macadamia hazelnut walnut pecan pistachio peanut quinoa sesame coconut'),
  ],
  ['cream', stemSet('rice plant vegetable')],
  ['egg', stemSet('chia flaxseed linseed')],
]);

/** With no animal named, these are some meat. */
export const CUTS_OF_MEAT = stemSet(`
  tenderloin loin chop shank thigh breast wing leg shoulder butt rump saddle haunch rib riblet roast joint patty burger
`);
/** With no animal named, these are some meat or fish. */
export const CUTS_OF_MEAT_OR_FISH = stemSet('fillet filet cutlet escalope scallopini medallion');

/** Names that may be of any animal, and the words which say that they came out of the line's own. */
export const OFFAL = wordSet('liver kidney giblets gizzard');
export const TAKEN_OUT = wordSet('reserved removed discarded');

/** What stands before one of these is in or on the food, and makes no claim about it. */
export const HOLDING = wordSet('stuffed filled topped wrapped loaded packed crusted');
