import { describe, expect, it } from 'vitest';
import { onlyRecipe } from '../testing/import-sample.ts';

const withFields = (fields: object) => onlyRecipe({ name: 'Dish', ingredients: ['salt'], ...fields });

describe('a yield', () => {
  it.each([
    ['1 loaf', '1 loaf', 1],
    ['Makes 24 cookies.', '24 cookies', 24],
    [['24', '24 cookies'], '24 cookies', 24],
    ['2 dozen', '2 dozen', 24],
    ['750 g', '750 g', undefined],
    ['12 Stück', '12 Stück', 12],
    [['8', '1 loaf'], undefined, 8],
    ['1 pie (serves 6)', undefined, 6],
    ['4 Portionen', undefined, 4],
    ['2人分', undefined, 2],
    ['3 jars of preserves', '3 jars of preserves', 3],
    ['4, takes 40 minutes', undefined, 4],
    ['Plum preserves 750 g', 'Plum preserves 750 g', undefined],
    ['6 stuffed peppers', '6 stuffed peppers', 6],
    ['4 portobello burgers', '4 portobello burgers', 4],
    ['12 persimmon muffins', '12 persimmon muffins', 12],
    ['2 trays of 6 porcini tarts', '2 trays of 6 porcini tarts', 2],
    ['4 personal pizzas', '4 personal pizzas', 4],
    ['8 Serviettenknödel', '8 Serviettenknödel', 8],
    ['3 Dosen', '3 Dosen', 3],
    ['12 speculoos templates', '12 speculoos templates', 12],
    ['人形焼 12個', '人形焼 12個', 12],
    ['4servings', undefined, 4],
    ['4 pers.', undefined, 4],
    ['pour 6 personnes', undefined, 6],
    ['4 Kinderportionen', undefined, 4],
    ['4 porciones', undefined, 4],
    ['4 porzioni', undefined, 4],
    ['4 porções', undefined, 4],
    ['4 porcje', undefined, 4],
    ['dla 4 osób', undefined, 4],
    ['4 kişilik', undefined, 4],
    ['4 порции', undefined, 4],
    ['about 4 to 6', undefined, 4],
    ['4E+00', undefined, 4],
  ])('%j is kept as %j and counts %j', (recipeYield, written, servings) => {
    const recipe = withFields({ recipeYield });
    expect([recipe.yield, recipe.servings]).toEqual([written, servings]);
  });
});

describe('garbled text', () => {
  const garbled = (text: string) => Buffer.from(text).toString('latin1');

  it.each([
    ['1Â¼ cups crÃ¨me fraÃ®che', '1¼ cups crème fraîche'],
    ['cookâ€™s â…“ cup', 'cook’s ⅓ cup'],
    [garbled('2 c. à soupe de thé'), '2 c. à soupe de thé'],
    ['1Â\u00a0cup oats', '1 cup oats'],
    ['jalapeÃƒÂ±o', 'jalapeño'],
    ['Â½ tsp piment d’Espelette', '½ tsp piment d’Espelette'],
  ])('%s is mended', (line, mended) => {
    expect(withFields({ ingredients: [line, 'salt'] }).lines[0]).toBe(mended);
  });

  it.each(['PÃO DE LÓ', 'PÂTE À CHOUX', '„süß“ oder »SAUCE É«', 'MAÇÃ verde'])('%s is left alone', (line) => {
    expect(withFields({ ingredients: [line, 'salt'] }).lines[0]).toBe(line);
  });
});

it.each([
  [{ value: 2, unitCode: 'G24' }, '2 tbsp oil'],
  [{ value: 2, unitCode: 'H87' }, '2 oil'],
  [{ value: 2, unitCode: 'XBO' }, '2 XBO oil'],
  [{ requiredQuantity: { value: 50, unitCode: 'MLT' } }, '50 ml oil'],
])('reads the amount %j', (amount, line) => {
  expect(withFields({ ingredients: [{ name: 'oil', ...amount }] }).lines).toEqual([line]);
});

it("notes Cooklang's fixed amounts", () => {
  expect(onlyRecipe('Mix @flour{500%g} and @salt{=1%tsp}.', 'Loaf.cook')).toMatchObject({
    lines: ['500 g flour', '1 tsp salt'],
    fixedLines: ['1 tsp salt'],
  });
});
