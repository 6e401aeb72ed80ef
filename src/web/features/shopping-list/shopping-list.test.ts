import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../../../domain/limits.ts';
import type { ParsedRecipe, Recipe } from '../../../domain/recipe.ts';
import { sumToBuy } from '../../../ingredients/amounts/sum-quantities.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { LineParser } from '../../../ingredients/line-parser.ts';
import { holdingsOf } from '../../recipe-ui/holdings-of.ts';
import { deriveList } from '../../recipe-ui/shopping/derive-list.ts';
import { afterEdits, type ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import {
  listMeals,
  listRecipe,
  mealListing,
  removeMeal,
  restoreCleared,
} from '../../recipe-ui/shopping/source-edits.ts';
import { remaindersOf } from '../../recipe-ui/shopping/used-up.ts';
import { amend, put, remove, type Edit } from '../../storage/edits.ts';
import { DATABASE_1 } from '../../storage/testing/samples.ts';
import { changeItem, removeEverything, removeItems, toggleItem } from './item-edits.ts';
import { receiveList } from './list-parcel.ts';
import { putAway } from './put-away.ts';
import { readItem } from './read-item.ts';

// The list is worked out from plain records, and these two need a browser.
vi.mock('../../storage/use-kitchen.ts', () => ({}));
vi.mock('../../ui/use-today.ts', () => ({}));

const parser = new LineParser(vocabulary);
const MONDAY = '2027-03-01';

function recipeOf(lines: string[], details: Partial<Recipe> = {}): ParsedRecipe {
  return parser.parseRecipe({ id: lines.join(), title: 'Supper', steps: [], servings: 4, lines, ...details });
}

/** A cook's shelves, and what the pages do to them. */
class Home {
  contents: ListContents = { shopping: [], listed: [], meals: [], pantry: [], today: MONDAY };
  private made = 0;

  apply(edits: Edit[]) {
    this.contents = afterEdits(this.contents, edits);
    return this;
  }
  plan(recipe: string[] | ParsedRecipe, { date = '2027-03-03', servings = 4 } = {}) {
    const id = `m${++this.made}`;
    return this.apply([
      put('meals', { id, date, servings, recipe: Array.isArray(recipe) ? recipeOf(recipe) : recipe }),
    ]);
  }
  unplan(id: string) {
    return this.apply(
      removeMeal(
        this.contents,
        this.contents.meals.find((meal) => meal.id === id)!,
      ),
    );
  }
  addWeek() {
    const coming = this.contents.meals.filter(({ date }) => date >= this.contents.today);
    return this.apply(listMeals(this.contents, coming).edits);
  }
  marked(recipe: ParsedRecipe, picks: string[] = []) {
    return holdingsOf([recipe], picks, { pantry: [], diets: [], exclude: [] }).mark(recipe);
  }
  addFromPage(recipe: ParsedRecipe, servings = 4, picks: string[] = []) {
    return this.apply(listRecipe(this.contents, this.marked(recipe, picks), servings).edits);
  }
  type(text: string) {
    const read = readItem(text, new Map(), (line) => parser.parse(line, 'en'));
    return this.apply([put('shopping', { id: `t${++this.made}`, ...read, done: false })]);
  }
  stock(id: string, amount?: number, unit?: string) {
    return this.apply([
      put('pantry', { id, ...(amount && { amounts: [{ amount, unit }], countedOn: this.contents.today }) }),
    ]);
  }
  item(name: string, state = 'open') {
    return deriveList(this.contents).find((item) => item.name === name && item.state === state)!;
  }
  tick(name: string, state = 'open') {
    return this.apply(toggleItem(this.contents, this.item(name, state)));
  }
  get ticked() {
    return deriveList(this.contents).filter(({ state }) => state === 'ticked');
  }
  removeTicked() {
    return this.apply(removeItems(this.contents, this.ticked));
  }
  putAway() {
    return this.apply(putAway(this.contents, this.ticked).edits);
  }
  on(today: string) {
    this.contents = { ...this.contents, today };
    return this;
  }
  get lines() {
    const signs = { open: '', ticked: '✓ ', unsure: '? ' };
    const lines = deriveList(this.contents).map(({ name, state, amounts }) => {
      const sums = sumToBuy(amounts).map(({ amount, upTo, unit }) =>
        `${amount}${upTo ? `-${upTo}` : ''} ${unit ?? ''}`.trim(),
      );
      return `${signs[state]}${name} ${sums.join(' + ')}`.trim();
    });
    return lines.sort();
  }
}
const twoPenneMeals = () => new Home().plan(['200 g penne']).plan(['500 g penne']).addWeek();

describe('what a list holds', () => {
  it.each([
    ['2 Large Eggs', '2 eggs', 'egg 4'],
    ['500 g flour', '1 kg flour', 'flour 1.5 kg'],
    ['0.1 l milk', '0.2 l milk', 'milk 300 ml'],
    ['1 tbsp sugar', '3 tsp sugar', 'sugar 2 tbsp'],
    ['2-3 carrots', '1 carrot', 'carrot 3-4'],
    ['1 aubergine', '2 eggplants', `${vocabulary.find('eggplant')!.name} 3`],
    ['200 g flour', '1 cup flour', 'flour 200 g + 1 cup'],
    ['2 onions', '100 g onion', 'onion 2 + 100 g'],
    ['parsley', 'parsley, chopped', 'parsley'],
    ['1/2 onion', '2/3 onion', 'onion 2'],
    ['50 g butter, plus 20 g for frying', '10 g butter', 'butter 80 g'],
    ['1 egg, plus 1 for glazing', '1 egg', 'egg 3'],
    ['1 lemon, plus 2 wedges', '1 lemon', 'lemon 2'],
    ['2 tbsp, plus 1 tsp sugar', '2 tsp sugar', 'sugar 3 tbsp'],
    ['1 kg sugar, brown', '200 g Brown Sugar', 'brown sugar 1.2 kg'],
  ])('makes one line of %s and %s', (first, second, line) => {
    expect(new Home().plan([first]).plan([second]).addWeek().lines).toEqual([line]);
  });

  it('merges typed items with each other and with recipes, in any case and order of words', () => {
    const home = new Home()
      .type('1 kg sugar, brown')
      .type('200 g Brown Sugar')
      .type('Bin bags')
      .type('BIN BAGS');
    expect(home.type('__proto__').plan(['50 g brown sugar']).addWeek().lines).toEqual([
      'Bin bags',
      '__proto__',
      'brown sugar 1.25 kg',
    ]);
  });

  it('scales each meal to its own servings, and a fixed line not at all', () => {
    const recipe = recipeOf(['2-3 eggs', '400 g rice', '7 g yeast'], { fixedLines: ['7 g yeast'] });
    const home = new Home().plan(recipe, { servings: 2 }).plan(recipe, { servings: 10 }).addWeek();
    expect(home.lines).toEqual(['egg 6-9', 'rice 1.2 kg', 'yeast 14 g']);
  });

  it.each([
    ['2 egg yolks + 1 whole egg', ['egg 2', 'egg yolk 4']],
    ['1 cup flour plus 2 tbsp sugar', ['flour 2 cup', 'sugar 4 tbsp']],
    ['1 tsp each cumin and paprika', ['cumin 2 tsp', 'paprika 2 tsp']],
  ])('buys each food of "%s" in its own amount', (line, bought) => {
    expect(new Home().addFromPage(recipeOf([line]), 8).lines).toEqual(bought);
  });

  it('leaves out headings, what is optional or picked, and what the pantry covers also by kind', () => {
    const recipe = recipeOf([
      'For the sauce:',
      '1 tsp salt',
      '1 red onion',
      '2 leeks',
      '1 egg',
      'parsley (optional)',
    ]);
    expect(new Home().stock('salt').stock('onion').addFromPage(recipe, 4, ['egg']).lines).toEqual(['leek 2']);
  });
});

describe('a list and its plan', () => {
  it('drops a removed meal, whether or not the week is added again', () => {
    const home = twoPenneMeals();
    expect(home.lines).toEqual(['penne 700 g']);
    expect(home.unplan('m2').lines).toEqual(['penne 200 g']);
    expect(home.addWeek().lines).toEqual(['penne 200 g']);
  });

  it('keeps ticks and typed items when an unchanged week is added again', () => {
    expect(twoPenneMeals().type('Bin bags').tick('penne').addWeek().lines).toEqual([
      'Bin bags',
      '✓ penne 700 g',
    ]);
  });

  it('shows the difference when more of a ticked item is needed, and one line once that is ticked', () => {
    const home = twoPenneMeals()
      .tick('penne')
      .apply([amend('meals', 'm1', { servings: 6 })]);
    expect(home.lines).toEqual(['penne 100 g', '✓ penne 700 g']);
    expect(home.item('penne').alreadyTicked).not.toEqual([]);
    expect(home.tick('penne').lines).toEqual(['✓ penne 800 g']);
    expect(home.tick('penne', 'ticked').lines).toEqual(['penne 800 g']);
  });

  it('uses what was bought for a removed meal for the one that replaces it', () => {
    expect(twoPenneMeals().tick('penne').unplan('m2').plan(['600 g penne']).addWeek().lines).toEqual([
      'penne 100 g',
      '✓ penne 700 g',
    ]);
  });

  it('asks again for a food without an amount that another meal needs', () => {
    const home = new Home().plan(['parsley']).addWeek().tick('parsley');
    expect(home.plan(['parsley, chopped']).addWeek().lines).toEqual(['parsley', '✓ parsley']);
  });

  it('does not bring back what was taken off, until the cook asks', () => {
    const home = twoPenneMeals().tick('penne').removeTicked().addWeek();
    expect(home.lines).toEqual([]);
    expect(home.apply(restoreCleared(home.contents.listed.map(({ id }) => id))).lines).toEqual([
      'penne 700 g',
    ]);
    expect(home.apply(removeEverything(home.contents)).lines).toEqual([]);
    expect(home.addWeek().lines).toEqual(['penne 700 g']);
  });

  it.each<[string, (home: Home) => Home]>([
    ['left ticked', (home) => home],
    ['taken off', (home) => home.removeTicked()],
    ['left ticked, and its meals removed', (home) => home.unplan('m1').unplan('m2')],
  ])('hides nothing of next week behind what was bought for this one and %s', (_, finish) => {
    const home = finish(twoPenneMeals().tick('penne')).on('2027-03-08');
    expect(home.plan(['300 g penne'], { date: '2027-03-09' }).addWeek().lines).toEqual(['penne 300 g']);
  });

  it('stops counting a meal whose day has passed, unless it is moved or was listed after it', () => {
    const home = twoPenneMeals().on('2027-03-04');
    expect(home.lines).toEqual([]);
    expect(home.apply([amend('meals', 'm1', { date: '2027-03-05' })]).lines).toEqual(['penne 200 g']);
    expect(home.apply(listMeals(home.contents, home.contents.meals).edits).lines).toEqual(['penne 700 g']);
  });

  it('forgets the records of meals long past', () => {
    expect(twoPenneMeals().unplan('m1').on('2027-05-01').addWeek().contents.listed).toEqual([]);
  });

  it('buys a line once that two tabs tick at once', () => {
    const home = twoPenneMeals();
    const edits = toggleItem(home.contents, home.item('penne'));
    expect(
      home
        .apply([...edits, ...edits])
        .plan(['100 g penne'])
        .addWeek().lines,
    ).toEqual(['penne 100 g', '✓ penne 700 g']);
  });

  it('always comes to what the listed meals need', () => {
    const step = fc.tuple(
      fc.constantFrom('plan', 'unplan', 'scale', 'tick', 'untick'),
      fc.integer({ min: 1, max: 9 }),
    );
    const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const home = new Home();
      for (const [action, number] of steps) {
        const meal = home.contents.meals[number % home.contents.meals.length];
        if (action === 'plan') home.plan([`${number * 100} g penne`]).addWeek();
        if (action === 'unplan' && meal) home.unplan(meal.id);
        if (action === 'scale' && meal) home.apply([amend('meals', meal.id, { servings: number })]);
        if (action === 'tick' && home.item('penne')) expect(home.tick('penne').item('penne')).toBeUndefined();
        if (action === 'untick' && home.item('penne', 'ticked'))
          expect(home.tick('penne', 'ticked').ticked).toEqual([]);
      }
      const needed = home.contents.meals.map(
        ({ recipe, servings }) => (recipe.lines[0]!.quantity!.amount * servings) / 4,
      );
      const listed = deriveList(home.contents).flatMap(({ amounts }) => amounts.map(({ amount }) => amount));
      const total = (amounts: number[]) => amounts.reduce((sum, amount) => sum + amount, 0);
      expect(total(listed)).toBe(total(needed));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('a recipe added from its page', () => {
  const pasta = recipeOf(['200 g penne'], { title: 'Pasta' });

  it('takes the servings of the last time that it was added', () => {
    expect(new Home().addFromPage(pasta).tick('penne').addFromPage(pasta, 6).lines).toEqual([
      'penne 100 g',
      '✓ penne 200 g',
    ]);
  });

  it('becomes the first meal of it, with its ticks, and that is said', () => {
    const home = new Home().addFromPage(pasta).tick('penne').plan(pasta).plan(pasta);
    expect(listMeals(home.contents, home.contents.meals).countedOnce).toEqual(['Pasta']);
    expect(home.addWeek().lines).toEqual(['penne 200 g', '✓ penne 200 g']);
  });

  it('is known to be listed as a coming meal, and counts twice if the cook insists', () => {
    const home = new Home().plan(pasta);
    expect(mealListing(home.contents, home.marked(pasta))).toBeUndefined();
    expect(mealListing(home.addWeek().contents, home.marked(pasta))?.id).toBe('m1');
    expect(home.addFromPage(pasta).addWeek().lines).toEqual(['penne 400 g']);
  });

  it('is wanted whole again on a later day', () => {
    const supper = recipeOf(['200 g penne', '1 onion']);
    const home = new Home().addFromPage(supper).tick('penne').removeTicked();
    expect(home.addFromPage(supper).lines).toEqual(['onion 1']);
    expect(home.on('2027-03-11').addFromPage(supper).lines).toEqual(['onion 1', 'penne 200 g']);
  });

  it('leaves with its last line, so that it can be shopped for again', () => {
    const home = new Home().addFromPage(pasta).tick('penne').removeTicked();
    expect(home.contents.listed).toEqual([]);
    expect(home.addFromPage(pasta).lines).toEqual(['penne 200 g']);
  });
});

describe('amounts in the pantry', () => {
  it.each([
    [2000, 'g', '2.5 kg semolina', ['semolina 500 g']],
    [2000, 'g', '1 kg semolina', []],
    [1, 'lb', '455 g semolina', []],
    [1, 'lb', '1 kg semolina', ['semolina 545 g']],
    [2000, 'g', '3 cups semolina', []],
    [50, 'g', '6 tbsp semolina', ['? semolina 6 tbsp']],
    [1, 'package', '1 tbsp semolina', []],
    [1, 'package', '300 g semolina', ['? semolina 300 g']],
    [2000, 'g', 'semolina, for dusting', []],
    [50, 'g', '3 cups semolina', ['? semolina 3 cup']],
  ])('with %d %s, "%s" lists %j', (amount, unit, line, lines) => {
    expect(new Home().stock('semolina', amount, unit).plan([line]).addWeek().lines).toEqual(lines);
  });

  it('serves each gram once, across meals and kinds', () => {
    const home = new Home().stock('onion', 3).plan(['2 onions']).plan(['2 red onions']).addWeek();
    expect(home.lines).toEqual(['red onion 1']);
    expect(home.stock('red onion', 1).lines).toEqual([]);
  });

  it('asks about a volume once the weights have used the pantry up', () => {
    expect(new Home().stock('flour', 1, 'kg').plan(['1 cup flour', '900 g flour']).addWeek().lines).toEqual([
      '? flour 1 cup',
    ]);
  });

  it('goes before a pick, which names no amount', () => {
    expect(
      new Home().stock('penne', 150, 'g').addFromPage(recipeOf(['400 g penne']), 4, ['penne']).lines,
    ).toEqual(['penne 250 g']);
  });

  it('is enough at the low end of a range', () => {
    expect(new Home().stock('carrot', 2).plan(['2-3 carrots']).addWeek().lines).toEqual([]);
  });

  it('counts for nothing past its date', () => {
    const home = twoPenneMeals().apply([
      put('pantry', { id: 'penne', useBy: '2027-02-28', amounts: [{ amount: 1, unit: 'kg' }] }),
    ]);
    expect(home.lines).toEqual(['penne 700 g']);
    expect(home.tick('penne').putAway().contents.pantry).toEqual([
      { id: 'penne', amounts: [{ amount: 700, unit: 'g' }], countedOn: MONDAY },
    ]);
  });
});

describe('moving ticked items to the pantry', () => {
  it('adds to what is there, and leaves none of it spare that the plan needs', () => {
    const home = twoPenneMeals().stock('penne', 300, 'g').tick('penne').putAway();
    expect(home.lines).toEqual([]);
    expect(home.contents.pantry).toEqual([
      { id: 'penne', amounts: [{ amount: 700, unit: 'g' }], countedOn: MONDAY },
    ]);
    expect(home.plan(['250 g penne']).addWeek().lines).toEqual(['penne 250 g']);
  });

  it('keeps no amount that nobody buys, and leaves on the list what is no food', () => {
    const home = new Home().plan(['1 tsp yeast']).addWeek().type('Bin bags').type('6 eggs');
    home.tick('yeast').tick('Bin bags').tick('egg');
    expect(putAway(home.contents, home.ticked).unknown).toEqual(['Bin bags']);
    expect(home.putAway().contents.pantry).toEqual([
      { id: 'yeast' },
      { id: 'egg', amounts: [{ amount: 6 }], countedOn: MONDAY },
    ]);
    expect(home.lines).toEqual(['✓ Bin bags']);
  });

  it('keeps any amount of what spoils', () => {
    const home = new Home().plan(['3 cloves garlic']).addWeek().tick('garlic').putAway();
    expect(home.plan(['1 head garlic']).addWeek().lines).toEqual(['? garlic 1 head']);
  });

  it('leaves on the list what has no room', () => {
    const home = twoPenneMeals().tick('penne');
    home.apply(
      Array.from({ length: LIMITS.listLength }, (_, place) => put('pantry', { id: `spice ${place}` })),
    );
    expect(putAway(home.contents, home.ticked)).toMatchObject({ edits: [], withoutRoom: ['penne'] });
  });
});

describe('an edited item', () => {
  const edit = (home: Home, change: Parameters<typeof changeItem>[2]) =>
    home.apply(changeItem(home.contents, home.item('penne'), change));
  const KILO = [{ amount: 1, unit: 'kg' }];

  it('still follows the plan under a new name, and merges with its like', () => {
    const home = edit(twoPenneMeals().type('100 g fusilli'), { name: 'fusilli' });
    expect(home.lines).toEqual(['fusilli 800 g']);
    expect(home.unplan('m2').tick('fusilli').lines).toEqual(['✓ fusilli 300 g']);
    expect(home.putAway().lines).toEqual([]);
    expect(home.contents.pantry).toEqual([
      { id: 'fusilli', amounts: [{ amount: 300, unit: 'g' }], countedOn: MONDAY },
    ]);
  });

  it('keeps the cook’s amount when the week is added again, and gains what is needed later', () => {
    const home = edit(twoPenneMeals(), { name: 'penne', amounts: KILO });
    expect(home.addWeek().lines).toEqual(['penne 1 kg']);
    expect(home.plan(['100 g penne']).addWeek().lines).toEqual(['penne 1.1 kg']);
  });

  it('is spare in the pantry only beyond what the plan needs', () => {
    const home = edit(twoPenneMeals(), { name: 'penne', amounts: KILO }).tick('penne').putAway();
    expect(home.plan(['400 g penne']).addWeek().lines).toEqual(['penne 100 g']);
  });
});

describe('a list that version 1 stored', () => {
  const upgraded = () => {
    const home = new Home().on('2026-10-20');
    const { shopping, meals } = DATABASE_1.stores;
    home.contents = { ...home.contents, shopping, meals } as ListContents;
    return home;
  };
  const WHOLE = ['egg 3-5', 'أكياس قمامة', '✓ butter 75 g'];

  it('shows whole, however late it is opened', () => {
    expect(upgraded().on('2030-01-01').lines).toEqual(WHOLE);
  });

  it('is not doubled by adding its week again, keeps its ticks, and follows the plan from then on', () => {
    const home = upgraded();
    const [meal] = home.contents.meals;
    expect(home.apply(listMeals(home.contents, [meal!]).edits).lines).toEqual(WHOLE);
    expect(home.apply([amend('meals', meal!.id, { servings: 8 })]).lines).toContain('butter 25 g');
  });

  it('loses what is unbought of a meal that is removed, now or before the upgrade', () => {
    const [meal] = upgraded().contents.meals;
    expect(upgraded().unplan(meal!.id).lines).toEqual(WHOLE.slice(1));
    const home = upgraded().apply([remove('meals', meal!.id)]);
    expect(home.apply(listMeals(home.contents, []).edits).lines).toEqual(WHOLE.slice(1));
  });
});

describe('a list that was sent', () => {
  const receive = (home: Home, amount?: number) =>
    home.apply(
      receiveList([{ name: 'egg', amounts: amount ? [{ amount }] : [] }], deriveList(home.contents)).flat(),
    );

  it('adds only what the list lacks, so that it can go back and forth', () => {
    const home = new Home().plan(['10 eggs']).addWeek();
    expect(receive(receive(receive(home, 12), 12)).lines).toEqual(['egg 12']);
  });

  it('keeps a tick, and lists the difference', () => {
    expect(receive(receive(new Home(), 4).tick('egg'), 6).lines).toEqual(['egg 2', '✓ egg 4']);
  });
});

describe('a pantry after the meals that drew on it', () => {
  const NEXT_WEEK = { date: '2027-03-09' };
  const aWeekLater = () => twoPenneMeals().tick('penne').putAway().on('2027-03-08');

  it('no longer serves what was bought for them', () => {
    const home = aWeekLater().plan(['300 g penne'], NEXT_WEEK).addWeek();
    expect(home.lines).toEqual(['penne 300 g']);
    expect(remaindersOf(home.contents)).toEqual([{ id: 'penne', left: [] }]);
    expect(home.tick('penne').putAway().contents.pantry).toEqual([
      { id: 'penne', amounts: [{ amount: 300, unit: 'g' }], countedOn: '2027-03-08' },
    ]);
  });

  it('serves what they left, whether or not they were listed', () => {
    const home = new Home().stock('rice', 1, 'kg').plan(['600 g rice']).on('2027-03-08');
    expect(remaindersOf(home.contents)).toEqual([{ id: 'rice', left: [{ amount: 400, unit: 'g' }] }]);
    expect(home.plan(['600 g rice'], NEXT_WEEK).addWeek().lines).toEqual(['rice 200 g']);
  });

  it('is taken at its word if it was counted since', () => {
    const home = aWeekLater().stock('penne', 250, 'g').stock('rice', 1, 'kg');
    expect(home.plan(['300 g penne'], NEXT_WEEK).addWeek().lines).toEqual(['penne 50 g']);
  });
});
