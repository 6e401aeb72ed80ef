import { wordSet } from '../../amounts/tokens.ts';
import { stemSet } from './mention-words.ts';

/** The names that count even when misspelt or run into another word: those of allergens, meats and drinks. */
export const GUARDED_NAMES = wordSet(`
  gluten wheat barley flour bread breadcrumbs semolina couscous bulgur pasta spaghetti macaroni noodle
  shrimp prawn crab lobster crayfish crawfish shellfish seafood mussel clam oyster scallop squid calamari octopus
  fish anchovy salmon tuna sardine mackerel haddock halibut tilapia worcestershire
  egg yolk mayonnaise meringue peanut groundnut nut almond walnut pecan hazelnut cashew pistachio macadamia marzipan
  soy soya soybean tofu tempeh edamame sesame tahini hummus mustard celery celeriac lupin
  milk buttermilk butter cream cheese yogurt yoghurt parmesan parmigiano cheddar mozzarella ricotta mascarpone gruyere
  pork bacon ham sausage chorizo prosciutto pancetta pepperoni salami gelatin beef chicken turkey lamb
  wine brandy whiskey bourbon vodka tequila champagne vermouth liqueur
`);

/** English words that are a letter or two from one of those, or that hold one, and are no slip. */
export const SPELT_RIGHT = stemSet(`
  baron beacon bead brad break bred breed buster butler butte bandy brand calm carb cram creak crass floor flout
  barney conscious ouster partisan past pasha pawn salon saloon scrimp squad temper what whet wheal whisker vermont
  butterfly butterflying butterball buttercrunch cheesecloth eggbeater clamshell clamor hammer hamper nutcracker nutshell
  selfish salmonella brandywine peppering scalloping gelatinous milkweed fishtail fishbowl pigtail hammock musselman earthnut salmi pasa posta voda
`);
