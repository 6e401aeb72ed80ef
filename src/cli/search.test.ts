import { describe, expect, it } from 'vitest';
import { larder, larderServe } from '../server/testing/larder-process.ts';
import { temporaryFolder } from '../server/testing/temporary-folder.ts';

const RECIPES = [
  { name: 'Omelette', ingredients: ['2 eggs', 'butter'], totalTime: 5, url: 'https://one.example/omelette' },
  { name: 'Bacon and eggs', ingredients: ['2 eggs', 'bacon'], totalTime: 10 },
  { name: 'Toast', ingredients: ['bread'] },
];
const UNSAFE = /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/u;
const recipesFlag = (recipes: unknown): string[] => [
  '--recipes',
  temporaryFolder({ 'recipes.json': recipes }),
];
const search = async (args: string[], recipes: unknown = RECIPES): Promise<string> =>
  (await larder(['search', ...recipesFlag(recipes), ...args])).stdout;

describe('larder search', () => {
  it('finds a dish by name and course, and says when it has corrected the name or finds none', async () => {
    expect(await search(['--dish', 'omlette', '--course', 'breakfast'])).toContain(
      '1 recipe, showing 1.\nNo dish goes by that name, so these are for "omelette".\n1. Omelette\n',
    );
    expect(await search(['-q', 'paella'])).toBe('No recipes found.\nWhy: no dish here goes by that name.\n');
  });

  it('lists on request what depends on a brand, and says what to check', async () => {
    expect(await search(['bread', '--diet', 'vegan', '--check-brands', '--without', 'sesame'])).toContain(
      '\n   may hide sesame: "bread"\n   vegan only with the right brand: check your bread\n',
    );
  });

  it.each([
    [['honey', '--diet', 'vegan'], 'Why: honey is not vegan.'],
    [['bread', '--diet', 'vegan'], 'Why: bread may not be vegan.'],
    [['bacon', '--without', 'pork'], 'Why: bacon is left out with pork.'],
    [['saffron'], 'Why: no recipe here uses saffron.'],
  ])('says why %j lists nothing', async (args, reason) => {
    expect(await search(args)).toBe(`No recipes found.\n${reason}\n`);
  });

  it('takes the best order and a term as a cook types it, and shows a swap', async () => {
    const output = await search(['2 large eggs', '--pantry', 'margarine', '--sort', 'best']);
    expect(output).toContain('1. Omelette\n   5 min; uses 1 of your 1; use your margarine for the butter\n');
  });

  it('lists recipes with what they still need, and names what it left out', async () => {
    expect(
      (await search(['Eggs', 'quibblewort', '--pantry', 'butter', '--sort', 'duration'])).split('\n'),
    ).toEqual([
      '2 recipes, showing 2.',
      'Not recognised, so not searched for: quibblewort.',
      '1. Omelette',
      '   5 min; uses 1 of your 1; you have everything',
      '   https://one.example/omelette',
      '2. Bacon and eggs',
      '   10 min; uses 1 of your 1; you also need: bacon',
      '',
    ]);
  });

  it.each([
    ['--without', 'pork'],
    ['--', '-pork'],
    ['--without', 'bread,pork'],
    ['--diet', 'vegetarian'],
    ['--diet', 'gluten-free,vegetarian'],
  ])('leaves out bacon for %s %s', async (...args) => {
    expect(await search(['egg', ...args])).toMatch(/^1 recipe, showing 1\.\n1\. Omelette/);
  });

  it('says that a misspelt exclusion excludes nothing, and suggests a spelling', async () => {
    const lines = (await search(['egg', '--without', 'penuts', '--pantry', 'quibblewort'])).split('\n');
    expect(lines.slice(1, 3)).toEqual([
      'Not recognised, so NOT excluded: penuts. Did you mean peanut?',
      'Not recognised, so not counted in the pantry: quibblewort.',
    ]);
  });

  it.each([[['egg,bacon']], [['egg,', 'bacon']], [['egg, bacon,']]])(
    'takes %j as two terms',
    async (terms) => {
      expect(await search(terms)).toMatch(/showing \d\.\n(?!Not).*uses 2 of your 2/s);
    },
  );

  it('says when nothing is found', async () => {
    expect(await search(['__proto__'])).toMatch(/^No recipes found\.\nNot recognised.*: __proto__\..*\n$/);
  });

  it("prints with --json the API's reply and nothing else", async () => {
    const { url } = await larderServe(recipesFlag(RECIPES));
    const reply = await fetch(`${url}/api/recipes/search?ingredients[]=egg&ingredients[]=-pork`);
    expect(JSON.parse(await search(['egg', '--without', 'pork', '--json']))).toEqual(await reply.json());
  });

  it('lets neither a recipe nor a term drive the terminal', async () => {
    const odd = '\u001b[2J\u009b31m\u0007\u202e\r';
    const recipes = [{ name: `Eggs ${odd}`, ingredients: ['egg', `quibble${odd}wort`] }];
    const term = `<b>moon</b>${odd}dust`;
    const [text, json] = await Promise.all([
      search(['egg', term], recipes),
      search(['egg', term, '--json'], recipes),
    ]);
    expect(text).toContain('not searched for: <b>moon</b>');
    expect(text).toContain('1. Eggs');
    expect(text + json).not.toMatch(UNSAFE);
    expect(JSON.parse(json).ignored.unknown).toEqual([term]);
  });
});
