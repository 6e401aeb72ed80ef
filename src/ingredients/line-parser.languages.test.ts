import { describe, expect, it, vi } from 'vitest';
import { readLocalNames } from '../domain/local-names.ts';
import type { Quantity } from '../domain/quantity.ts';
import type { Recipe } from '../domain/recipe.ts';
import { loadNamesByLanguage } from '../server/locale-files.ts';
import { vocabulary } from './bundled-vocabulary.ts';
import { LineParser } from './line-parser.ts';
import amountCases from './testing/fixtures/amount-cases.json';

const shippedNames = loadNamesByLanguage('locales');
const parser = new LineParser(vocabulary, shippedNames);
const recipe = (lines: string[], language?: string): Recipe => ({
  id: 'a',
  title: 'A',
  steps: [],
  lines,
  language,
});

describe('lines in other languages', () => {
  it.each<[string, string, string[], Quantity?]>([
    ['fr', '200 g de farine', ['flour'], { amount: 200, unit: 'g' }],
    ['fr', '2 c. à soupe d’huile d’olive', ['olive oil'], { amount: 2, unit: 'tbsp' }],
    ['fr', '20 cl de lait', ['milk'], { amount: 200, unit: 'ml' }],
    ['fr', '2 belles tomates bien mûres', ['tomato'], { amount: 2 }],
    ['fr', '1 c. à café rase de cumin', ['cumin'], { amount: 1, unit: 'tsp' }],
    ['fr', '2 prunes', ['plum'], { amount: 2 }],
    ['fr', 'sel, poivre', ['salt', 'black pepper']],
    ['fr', 'beurre de karité', ['beurre de karité']],
    ['fr', 'Pour la pâte', []],
    ['fr-CA', 'raisin', ['grape']],
    ['en', 'raisin', ['raisin']],
    ['de', '2 EL Olivenöl', ['olive oil'], { amount: 2, unit: 'tbsp' }],
    ['de', '1.000 g Mehl', ['flour'], { amount: 1000, unit: 'g' }],
    ['de', '2 Knoblauchzehen', ['garlic'], { amount: 2, unit: 'clove' }],
    ['de', '1 große Zwiebel(n), fein gehackt', ['onion'], { amount: 1 }],
    ['de', 'Karottenwürfel', ['carrot']],
    ['de', 'Sheabutter', ['sheabutter']],
    ['de', '2 EL peanut butter', ['peanut butter'], { amount: 2, unit: 'tbsp' }],
    ['es', '2 dientes de ajo picados', ['garlic'], { amount: 2, unit: 'clove' }],
    ['es', 'media cebolla', ['onion'], { amount: 0.5 }],
    ['es', 'sal y pimienta al gusto', ['salt', 'black pepper']],
    ['it', 'Farina 200 g', ['flour'], { amount: 200, unit: 'g' }],
    ['it', '2 pesche', ['peach'], { amount: 2 }],
    ['it', '2 etti di pesce', ['fish'], { amount: 200, unit: 'g' }],
    ['nl', '2 el olijfolie', ['olive oil'], { amount: 2, unit: 'tbsp' }],
    ['nl', '1 afgestreken theelepel kaneel', ['cinnamon'], { amount: 1, unit: 'tsp' }],
    ['nl', 'flinke snuf zout', ['salt'], { amount: 1, unit: 'pinch' }],
    ['nl', '2 teentjes knoflook, fijngehakt', ['garlic'], { amount: 2, unit: 'clove' }],
    ['nl', '3 knoflookteentjes', ['garlic'], { amount: 3, unit: 'clove' }],
    ['nl', '1 blik tomaten', ['canned tomato'], { amount: 1, unit: 'can' }],
    ['nl', '½ bosje koriander', ['cilantro'], { amount: 0.5, unit: 'bunch' }],
    ['nl', '2 ons belegen kaas', ['gouda'], { amount: 200, unit: 'g' }],
    ['nl', 'een half pond roomboter', ['butter'], { amount: 250, unit: 'g' }],
    ['nl', 'anderhalve eetlepel suiker', ['sugar'], { amount: 1.5, unit: 'tbsp' }],
    ['nl', '1 halve ui', ['onion'], { amount: 0.5 }],
    ['nl', 'één courgette', ['zucchini'], { amount: 1 }],
    ['nl', 'het sap van een halve limoen', ['lime'], { amount: 0.5 }],
    ['nl', 'merg van 1 vanillestokje', ['vanilla bean'], { amount: 1 }],
    ['nl', '2 forelfilets', ['trout'], { amount: 2 }],
    ['nl', '1 vleestomaatje', ['beefsteak tomato'], { amount: 1 }],
    ['nl', '2 bloedsinaasappels', ['blood orange'], { amount: 2 }],
    ['nl', '1 zwarte olijf', ['black olive'], { amount: 1 }],
    ['nl', '2 el pinda kaas', ['peanut butter'], { amount: 2, unit: 'tbsp' }],
    ['nl', '2 ajuinen', ['onion'], { amount: 2 }],
    ['nl', '100 g walnoten, grof gehakt', ['walnut'], { amount: 100, unit: 'g' }],
    ['nl', '1 ui, gepeld en gehakt', ['onion'], { amount: 1 }],
    ['nl', '250 g glutenvrije spaghetti', ['gluten-free pasta'], { amount: 250, unit: 'g' }],
    ['nl', '200 ml zuivelvrije room', ['vegan cream'], { amount: 200, unit: 'ml' }],
    ['nl', '2 eieren vrije uitloop', ['egg'], { amount: 2 }],
    ['nl', '2 à 3 preien', ['leek'], { amount: 2, upTo: 3 }],
    ['nl', 'peper en zout naar smaak', ['black pepper', 'salt']],
    ['nl', 'zout & peper', ['salt', 'black pepper']],
    ['nl', 'sheaboter', ['sheaboter']],
    ['nl', 'Voor de saus', []],
    ['nl', 'bakpapier', []],
    ['nl-BE', 'witloof', ['endive']],
    ['pl', '3 ząbki czosnku', ['garlic'], { amount: 3, unit: 'clove' }],
    ['pl', 'czosnek', ['garlic']],
    ['ar', 'بصل', ['onion']],
    ['ja', 'ﾄﾏﾄ', ['tomato']],
    ['pl', 'tomatoes', ['tomato']],
    ['ar', '٢ كيلو طماطم', ['tomato'], { amount: 2, unit: 'kg' }],
    ['ar', 'البصل والثوم', ['onion', 'garlic']],
    ['ja', 'トマト', ['tomato']],
    ['ja', '玉ねぎ２個', ['onion'], { amount: 2, unit: 'piece' }],
    ['ja', '醤油大さじ2', ['soy sauce'], { amount: 2, unit: 'tbsp' }],
    ['constructor', '2 eggs', ['egg'], { amount: 2 }],
  ])('%s: %s', (language, text, ingredients, quantity) => {
    expect(parser.parse(text, language)).toEqual({
      text,
      ingredients,
      alternatives: [],
      optional: false,
      quantity,
    });
  });

  it.each([
    ['fr', 'bouillon de légumes ou de poulet'],
    ['de', 'Gemüse- oder Hühnerbrühe'],
    ['nl', 'groente- of kippenbouillon'],
  ])('shares a noun between choices in %s', (language, text) => {
    expect(parser.parse(text, language)).toMatchObject({
      ingredients: ['vegetable stock'],
      alternatives: ['chicken stock'],
    });
  });

  it.each([
    ['fr', '100 g de fruits secs'],
    ['es', '100 g de frutos secos'],
    ['de', '100 g Nüsse'],
    ['nl', '100 g noten'],
    ['it', '100 g di frutta secca'],
  ])('knows what a vague name may be in %s', (language, text) => {
    expect(parser.parse(text, language)).toMatchObject({
      ingredients: ['nut'],
      alternatives: ['mixed nuts'],
    });
  });

  it('reads every Dutch name as its own food', () => {
    const misread = [...shippedNames.get('nl')!].flatMap(([name, texts]) =>
      texts.filter((text) => parser.parse(text, 'nl').ingredients.join() !== name),
    );
    expect(misread).toEqual([]);
  });

  it('sees what is optional', () => {
    expect(parser.parse('persil (facultatif)', 'fr').optional).toBe(true);
    expect(parser.parse('Petersilie nach Belieben', 'de').optional).toBe(true);
    expect(parser.parse('eventueel wat bieslook', 'nl').optional).toBe(true);
  });

  it('reads a language that has only names, and builds nothing before it is asked', () => {
    const names = readLocalNames({ onion: 'cebola; cebolas', quibblewort: 'nada' });
    const entries = vi.spyOn(names, Symbol.iterator as never);
    const portuguese = new LineParser(vocabulary, new Map([['pt_BR', names]]));
    portuguese.parse('2 onions');
    expect(entries).not.toHaveBeenCalled();
    expect(portuguese.parse('500 g cebolas', 'pt')).toMatchObject({
      ingredients: ['onion'],
      quantity: { amount: 500, unit: 'g' },
    });
    expect(portuguese.parse('nada', 'pt').ingredients).toEqual(['nada']);
  });
});

describe('the language of a recipe', () => {
  it('is inferred when absent, and then decides false friends', () => {
    const { language, lines } = parser.parseRecipe(
      recipe(['200 g de farine', '2 œufs', '50 g de beurre', '300 g de raisin']),
    );
    expect(language).toBe('fr');
    expect(lines.flatMap(({ ingredients }) => ingredients)).toEqual(['flour', 'egg', 'butter', 'grape']);
  });

  it.each(['nl', undefined])('is Dutch for an onion soup that gives %s', (given) => {
    const { language, lines } = parser.parseRecipe(recipe(['4 uien', '50 g boter', '1 l bouillon'], given));
    expect(language).toBe('nl');
    expect(lines.flatMap(({ ingredients }) => ingredients)).toEqual(['onion', 'butter', 'stock']);
  });

  it('is trusted when given', () => {
    expect(parser.parseRecipe(recipe(['raisin'], 'fr')).lines[0]?.ingredients).toEqual(['grape']);
  });

  it('stays English despite a foreign word', () => {
    const { language, lines } = parser.parseRecipe(recipe(['1 can tuna', '1 cebolla', 'quibblewort']));
    expect(language).toBeUndefined();
    expect(lines[0]?.ingredients).toEqual(['canned tuna']);
  });
});

describe('a food outside the grammar of its language', () => {
  it.each([
    ['fr', 'persil pour décorer et noisettes concassées', 'hazelnut', true],
    ['fr', 'persil, avec une noisette de beurre', 'hazelnut', false],
    ['fr', 'riz sans beurre', 'butter', false],
    ['es', 'aceite de freír el beicon', 'bacon', true],
    ['it', 'prezzemolo per guarnire e noci tritate', 'walnut', true],
    ['de', '50 g Erdnussquibbel', 'peanut', true],
    ['de', '1 walnussgroßes Stück Ingwer', 'walnut', false],
    ['nl', '50 g pindarotsjes', 'peanut', true],
    ['nl', '100 g eiersalade', 'egg', true],
    ['nl', '200 g notenvrije muesli', 'nut', false],
    ['nl', "muesli zonder noten of pinda's", 'peanut', false],
    ['nl', '300 g half-om-half gehakt', 'ground meat', true],
    ['nl', '250 g mager gehakt', 'ground meat', true],
    ['nl', 'ui en gehakt', 'ground meat', true],
    ['nl', 'ui, tomaat, gehakt', 'ground meat', true],
    ['nl', '1 ui, 200 g gehakt', 'ground meat', true],
    ['nl', '200 g linzen (of gehakt)', 'ground meat', true],
    ['ja', 'ピーナッツ入りソース 大さじ1', 'peanut', true],
  ])('%s: %s counts for %s: %s', (language, line, food, counts) => {
    const { ingredients, alternatives } = parser.parse(line, language);
    expect([...ingredients, ...alternatives].includes(food)).toBe(counts);
  });
});

describe('an amount that other apps misread', () => {
  it.each(amountCases)('$line', ({ line, language, ingredients, notIngredients = [], quantity, unit }) => {
    const read = parser.parse(line, language);
    if (ingredients) expect(read.ingredients).toEqual(ingredients);
    expect(read.ingredients.filter((name) => notIngredients.includes(name))).toEqual([]);
    if (quantity) expect(read.quantity).toEqual({ amount: expect.closeTo(quantity), unit });
  });
});
