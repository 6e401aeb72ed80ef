import { describe, expect, it } from 'vitest';
import { importSample, onlyRecipe, outcomeOf } from '../testing/import-sample.ts';

describe('Meal-Master', () => {
  const recipe = `From: a mailing list

---------- Recipe via Meal-Master (tm) v8.02

      Title: Bean Pie
 Categories: Main dish, Pies
      Yield: 1 pie

  1 1/2 c  Beans; soaked                       1 t  Salt
           -overnight                          1 T  Oil

MMMMM-----------------------CRUST-----------------------
      2 lg Eggs

  Boil the beans until they
  are soft.

  Bake.

-----
A signature`;

  it.each(['\n', '\r\n'])('reads columns downwards, groups and wrapped lines, ended by %j', (end) => {
    expect(onlyRecipe(recipe.replaceAll('\n', end))).toMatchObject({
      title: 'Bean Pie',
      yield: '1 pie',
      tags: ['Main dish', 'Pies'],
      lines: ['1 1/2 cup Beans, soaked overnight', '1 tsp Salt', '1 tbsp Oil', 'CRUST:', '2 large Eggs'],
      steps: ['Boil the beans until they are soft.', 'Bake.'],
    });
  });

  it.each([
    ['some rows', '      2 c  Peas\n  1 cup sugar\n      ½ C  Milk'],
    ['all rows', '2 c Peas\n1 cup sugar\n½ c Milk'],
    ['rows with tabs', '\t2\tc\tPeas\n\t1\tcup\tsugar\n\t½\tc\tMilk'],
  ])('reads %s off their columns', (_, rows) => {
    expect(onlyRecipe(`MMMMM Meal-Master\nTitle: Peas\n\n${rows}\n\nBoil them all.\nMMMMM`)).toMatchObject({
      lines: ['2 cup Peas', '1 cup sugar', '½ cup Milk'],
      steps: ['Boil them all.'],
    });
  });

  it('names the line of a recipe that has no ingredients, and reads the next', () => {
    expect(outcomeOf(`MMMMM Meal-Master\n Title: Nothing\nMMMMM\n${recipe}`)).toEqual([
      'Bean Pie',
      'no-ingredients at line 1',
    ]);
  });
});

describe('MasterCook', () => {
  const expected = {
    title: 'Leek Gratin',
    servings: 4,
    minutes: 65,
    tags: ['Sides'],
    lines: ['4 leeks, sliced', 'Top:', '1/2 cup crumbs'],
    steps: ['Bake until brown.'],
  };

  it('reads text, without what follows the method', () => {
    const text = `* Exported from MasterCook *

      Leek Gratin

Recipe By     :
Serving Size  : 4     Preparation Time :0:20
Categories    : Sides

  Amount  Measure       Ingredient -- Preparation Method
--------  ------------  --------------------------------
  4                     leeks -- sliced
                        ***Top***
     1/2           cup  crumbs

Bake until
brown.

Start to Finish Time:
  "1:05"
                  - - - - - - - - - - - - - - - - - - -
Per Serving: 90 Calories`;
    expect(onlyRecipe(text)).toMatchObject(expected);
    expect(onlyRecipe(text.replace(/ +/g, ' ').replace(/^ /gm, ''))).toMatchObject(expected);
  });

  it('reads mx2', () => {
    const xml = `<?xml version="1.0"?><mx2><Summ><Nam>Leek Gratin</Nam></Summ><RcpE name="Leek Gratin">
      <RTxt><![CDATA[* Exported from MasterCook *]]></RTxt><Serv qty="4"/><TTim elapsed="1:05"/><CatS><CatT>Sides</CatT></CatS>
      <IngR name="leeks" qty="4"><IPrp>sliced</IPrp></IngR><IngR name="Top" code="S"/><IngR name="crumbs" unit="cup" qty="1/2"/>
      <DirS><DirT>Bake until brown.</DirT></DirS></RcpE></mx2>`;
    expect(onlyRecipe(xml)).toMatchObject(expected);
  });
});

const SOUP = {
  title: 'Leek soup',
  lines: ['2 leeks', 'Top:', '50 g cream'],
  steps: ['Boil.', 'Blend.'],
  servings: 4,
};
const UUID = '0b6f3c52-7d0e-4c5e-9a43-2f1d8e6b7a90';

describe('one recipe, as each app writes it', () => {
  it.each([
    [
      'Gourmet',
      `<?xml version="1.0"?><!DOCTYPE gourmetDoc><gourmetDoc><recipe id="1"><title> Leek soup </title><yields>4 servings</yields>
      <ingredient-list><ingredient><amount>2</amount><item>leeks</item><key>leek</key></ingredient><inggroup><groupname>Top</groupname>
      <ingredient><amount>50</amount><unit>g</unit><item>cream</item></ingredient></inggroup></ingredient-list>
      <instructions>&amp;lt;i&amp;gt;Boil&amp;lt;/i&amp;gt;.\nBlend.</instructions></recipe></gourmetDoc>`,
    ],
    [
      'RecipeSage as XML',
      '<data><recipe><title>Leek soup</title><yield>4</yield><ingredients>2 leeks\n[Top]\n50 g cream</ingredients><instructions>Boil.\nBlend.</instructions></recipe></data>',
    ],
    [
      'RecipeSage as text',
      '==== Recipes ====\n\nTitle: Leek soup\nDescription: null\nYield: 4\nIngredients: 2 leeks\n[Top]\n50 g cream\nInstructions: Boil.\n\nBlend.\nNotes: \n',
    ],
    [
      'Recipe Keeper',
      `<html><div class="recipe-details"><h2 itemprop="name">Leek soup</h2><span itemprop="recipeYield">4</span>
      <div itemprop="recipeIngredients"><p>2 leeks</p><p></p><p><b>Top</b></p><p>50 g cream</p></div>
      <div itemprop="recipeDirections"><p>1. Boil.</p><p>2. Blend.</p></div></div>`,
    ],
    [
      'Copy Me That',
      `<html><div class="recipe"><div id="name">Leek soup</div><a id="recipeYield">4</a><ul id="recipeIngredients">
      <li>2 leeks</li><div class="recipeIngredient_subheader">Top</div><li>50 g cream</li></ul>
      <ol id="recipeInstructions"><li>Boil.</li><li>Blend.</li></ol></div>`,
    ],
    [
      'Crouton',
      {
        name: 'Leek soup',
        serves: 4,
        ingredients: [
          { order: 2, ingredient: { name: 'cream' }, quantity: { amount: 50, quantityType: 'GRAMS' } },
          { order: 0, ingredient: { name: 'leeks' }, quantity: { amount: 2, quantityType: 'ITEM' } },
          { order: 1, ingredient: { name: 'Top' }, quantity: { quantityType: 'SECTION' } },
        ],
        steps: [
          { order: 1, step: 'Blend.' },
          { order: 0, step: 'Boil.' },
        ],
      },
    ],
    [
      'YAML',
      `id: ${UUID}\nname: Leek soup\nservings: 4\ningredients:\n  - 2 leeks\n  - Top:\n      - 50 g cream\nsteps: |\n  Boil.\n  Blend.\n`,
    ],
    [
      'RecipeMD',
      '# Leek soup\n\n*quick*\n\n**4 servings, 1 l**\n\n---\n\n- *2* leeks\n\n## Top\n\n- *50 g* [cream](c.md)\n\n---\n\nBoil.\n\nBlend.',
    ],
  ])('%s', (_, content) => {
    const { tags, course, ...recipe } = onlyRecipe(content);
    expect(recipe).toEqual(SOUP);
  });
});

describe('RecipeMD', () => {
  it.each([
    ['an inner list', '- *1* egg\n  - *50 g* walnuts\n\n---\n\nBake it.', ['1 egg', '50 g walnuts']],
    [
      'a rule between groups',
      '- *1* egg\n\n---\n\n## Top\n\n- *50 g* walnuts\n\n---\n\nBake it.',
      ['1 egg', 'Top:', '50 g walnuts'],
    ],
    ['no rule above the method', '- *1* egg\n\n1. Bake it.', ['1 egg']],
  ])('loses no ingredient to %s', (_, body, lines) => {
    expect(onlyRecipe(`# Cake\n\n---\n\n${body}`)).toMatchObject({ lines, steps: ['Bake it.'] });
  });

  it('tells tags, yields and description apart, and keeps all of an item in one line', () => {
    const text =
      '# Buns\n\nSoft.\n\n**1,5 kg**\n\n*sweet, 0,5 l tin*\n\n---\n\n1. *5 g*\n\n   yeast\n   - dried\n1. salt';
    expect(onlyRecipe(text)).toEqual({
      title: 'Buns',
      description: 'Soft.',
      yield: '1,5 kg',
      tags: ['sweet', '0,5 l tin'],
      lines: ['5 g yeast dried', 'salt'],
      steps: [],
    });
  });
});

describe('YAML and XML', () => {
  it('takes a no-break space after a key', () => {
    expect(outcomeOf('title:\u00a0A\ningredients: [egg]\n', 'a.yml')).toEqual(['A']);
  });

  it.each([
    ['ingredients:\n  egg: 2\n  salt:', ['egg: 2', 'salt']],
    ['ingredients: [egg]\ningredients: [salt]', ['egg', 'salt']],
    ['ingredients: [egg]\noptional_ingredients: [walnuts]', ['egg', 'optional ingredients:', 'walnuts']],
    ['ingredients:\n  - 1 can #10 tomatoes # the big one', ['1 can #10 tomatoes # the big one']],
    ['ingredients: >\n  2 eggs\n  salt', ['2 eggs', 'salt']],
  ])('loses nothing of %j', (list, lines) => {
    expect(onlyRecipe(`title: A\n${list}\n`, 'a.yaml').lines).toEqual(lines);
  });

  it('reads each document of a stream', () => {
    expect(outcomeOf('---\ntitle: A\ningredients: [egg]\n---\ntitle: B\ningredients: [egg]\n')).toEqual([
      'A',
      'B',
    ]);
  });

  it.each([
    ['a.yaml', 'title: [Soup\ningredients: {', 'bad-syntax'],
    ['a.yml', 'theme: dark\nplugins:\n  - 2 feeds\n  - 1 map', 'unknown-format'],
    ['a.xml', '<?xml version="1.0"?><rss><item>Soup</item></rss>', 'unknown-xml'],
  ])('names what is wrong with %s', (path, text, code) => {
    expect(outcomeOf(text, path)).toEqual([code]);
  });

  it('expands no entity that a file defines', () => {
    const xml =
      '<?xml version="1.0"?><!DOCTYPE r [<!ENTITY x "salt">]><recipes><recipe><title>A</title><ingredients>&x;</ingredients></recipe></recipes>';
    expect(importSample(xml).recipes[0]!.lines.join()).not.toContain('salt');
  });
});
