import { wordSet } from '../amounts/tokens.ts';
import type { LineWords } from './line-words.ts';
import {
  COLOURS,
  CONTAINERS,
  CUTS_OF_FLESH,
  PIECES,
  PLAIN_DESCRIPTORS,
  PLAIN_QUALITIES,
} from './plain-words.ts';

/** These offer the plain food beside a stand-in or a special kind: "oat milk (or regular)", "or the real thing". */
export const THE_ORDINARY_KIND = wordSet(
  'regular real normal ordinary standard traditional conventional usual',
);

export const ENGLISH_WORDS: LineWords = {
  headFirst: false,
  describing: /^(?:.{2,}[^e]ed|.{3,}[^l]ly|.{3,}(?:less|ful|fuls|wise|ways))$/,
  descriptors: `
    ${PLAIN_DESCRIPTORS}
    any each all both other another more less additional about approx around enough plenty lot lots much many your my
    our its their own favorite favourite choice quite too so just only also well least most up out off down over apart
    together aside open away back again then once twice total weight size halves quarters third thirds hundred inch
    inches cm mm centimetre centimeter degree degrees larger largest smaller miniature huge long short wide narrow
    rough generous scant full best better great nice top high low premium tender young old new day crisp crispy stiff
    heavy rich fatty meaty juicy plump leafy fleshy oily fruity clean clear ordinary standard normal common basic
    simple classic traditional home made store shop bought ready commercial supermarket brand style type kind kinds
    sort variety varieties grade range free farm cool tepid simmering melting room temperature icy rare wet moist live
    left split broken drawn shaken taken slit stuck set kept blown grown spun lit burnt fried loose solid liquid
    instant quick easy cooking baking eating frying roasting stewing dusting serving servings serve garnish garnishing
    decorate decoration decorating taste tasting greasing brushing drizzling sprinkling coating dredging dipping
    rolling glazing finish finishing optional needed necessary required desired weak neutral flavorful flavourful
    aromatic fragrant edible seasonal local imported domestic sodium reduced diet pressed bone skin semi un non de re
    bite thumb thickness length diameter equivalent amount quantity portion portions recipe batch see note notes below above is
    are be been was it them they you this these those can may will should use using used make makes preferred possible
    available suitable etc ie eg ones tied fed sauteed want purpose center centre vacuum deep superfine finest rather
    equal nearly almost sufficient warmer fl has have gf wooden sometimes naturally especially tangy zesty tasty tm
    peppery earthy woody fluffy sturdy excellent following
  `,
  qualities: `
    ${COLOURS} ${PLAIN_QUALITIES}
    black golden pink blue dark pale sweet sour bitter hot spicy savory savoury kosher flat round curly pickled
    candied preserved french italian spanish greek english irish scottish welsh british german dutch danish swiss
    european american mexican chinese japanese thai indian asian korean vietnamese turkish mediterranean
    california californian
  `,
  forms: `
    ${CONTAINERS} ${PIECES} ${CUTS_OF_FLESH}
    sliver dice section round ring shaving curl crumb ribbon baton matchstick julienne slab square lump pat nugget
    shard log wheel leaf stem branch frond tip top flowerette floweret heart root clove rib ear cob pod grain seed
    thread strand blade needle flake granule crystal powder bud cap shoot petal juice zest rind peel skin flesh pulp
    puree twist shell crust trimming scrap part end scallopini neck saddle haunch rack claw bone carcass body pinch
    dash splash drop drizzle sprinkle squeeze grating grind grinding dollop glug touch scoop bowl plate ladle crumble
    crown chump belly cheek tentacle disc disk nib spiral point core lobe peeling turn mill gel concentrate mix
    mixture blend combination selection assortment
  `,
  and: 'and plus n',
  or: 'or either alternatively',
  with: 'with in',
  example: 'like preferably ideally such including',
  remark: `
    for to into from at on by as if when until till after before while according depending without no not never per instead
    but that which weighing measuring where because than through across along under using available sold found
  `,
  imitation: 'vegan vegetarian veggie meatless mock faux fake imitation nondairy',
  optional:
    /\boptional(?:ly)?\b|\bif (?:you )?(?:desired?|liked?|wish(?:ed)?|want(?:ed)?|using|available|preferred|have)\b/,
  heading:
    /^(?:for (?:the |a )?|to (?:make|assemble)\b|to (?:serve|finish|garnish|decorate)(?:$| (?:the|and|with$)\b)|(?:\w+ )?ingredients$|(?:\w+ )?(?:filling|topping|garnish|marinade|glaze|assembly)(?:e?s)?$|(?:sauce|batter|crust|base|method|directions|instructions)$|(?:serves|makes) \d)/,
};

/** A line that opens with one of these and a colon lists no food. */
export const NOT_FOOD_LABEL =
  /^(?:(?:special )?(?:equipment|tools?|utensils?)|(?:(?:cooks?|chefs?|test kitchen|editors?|ingredient|shopping|market) )?(?:notes?|tips?|info)|n b|serves|makes|yields?|(?:prep|cook|cooking|total) time)$/;

export const EQUIPMENT = `
  skewer toothpick pick foil parchment paper twine string cheesecloth muslin thermometer pan skillet
  saucepan dish ramekin mould mold tray cutter blender processor mixer grater mandoline brush torch blowtorch liner
  case wrap film clingfilm plank charcoal straw dowel board lid spatula whisk sieve strainer cloth thread sifter equipment stencil
  mortar pestle grinder maker machine peeler ricer slicer knife scraper muddler microplane briquette mallet ladle funnel
  colander scissors shears tongs wok griddle steamer
`;
