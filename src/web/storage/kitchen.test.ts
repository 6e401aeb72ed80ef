import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { amend, put, remove } from './edits.ts';
import { dump, startEachWithEmptyStorage, writeDirectly } from './testing/fake-storage.ts';
import { CONTENTS_1, installDatabase, MEAL } from './testing/samples.ts';
import { contentsOf, idsOn, openTab, openTabs } from './testing/tabs.ts';

startEachWithEmptyStorage();

const storedMeal = async () => (await openTab().load('meals')).find(({ id }) => id === MEAL.id);

async function twoTabs() {
  await installDatabase();
  const { tabs, deliver } = openTabs(2);
  await Promise.all(tabs.map(contentsOf));
  return { one: tabs[0]!, other: tabs[1]!, deliver };
}

describe('one tab', () => {
  it('starts with salt, pepper and water, which stay away once removed', async () => {
    const tab = openTab();
    expect(await idsOn(tab, 'pantry')).toEqual(['black pepper', 'salt', 'water']);
    await tab.change(['black pepper', 'salt', 'water'].map((id) => remove('pantry', id)));
    expect(await idsOn(openTab(), 'pantry')).toEqual([]);
  });

  it('shows changes before they are written, and writes them in order', async () => {
    const tab = openTab();
    await tab.load('exclusions');
    const changes = [
      put('exclusions', { id: 'leek' }),
      put('exclusions', { id: 'egg' }),
      remove('exclusions', 'leek'),
    ].map((edit) => tab.change([edit]));
    expect(tab.shelf('exclusions').get()).toEqual([{ id: 'egg' }]);
    await Promise.all(changes);
    expect(await idsOn(openTab(), 'exclusions')).toEqual(['egg']);
  });

  it('passes over a record that it cannot read, and leaves it where it is', async () => {
    await installDatabase();
    const damaged = { id: 'zz', date: 'some day' };
    await writeDirectly('larder', 'meals', damaged);
    const tab = openTab();
    await tab.change([amend('meals', 'zz', { servings: 2 })]);
    expect(await tab.load('meals')).toEqual(CONTENTS_1.meals);
    expect((await dump('larder')).stores.meals).toContainEqual(damaged);
  });
});

describe('two tabs', () => {
  it('keep each other’s changes to one record, even before they hear of them', async () => {
    const { one, other, deliver } = await twoTabs();
    await Promise.all([
      one.change([amend('meals', MEAL.id, { servings: 9 })]),
      other.change([amend('meals', MEAL.id, { date: '2026-11-01' })]),
    ]);
    const both = { ...MEAL, servings: 9, date: '2026-11-01' };
    expect(await storedMeal()).toEqual(both);
    await deliver();
    for (const tab of [one, other]) expect(await tab.load('meals')).toContainEqual(both);
  });

  it('do not bring back, by amending it, what the other removed', async () => {
    const { one, other } = await twoTabs();
    await one.change([remove('meals', MEAL.id)]);
    await other.change([amend('meals', MEAL.id, { servings: 9 })]);
    expect(await storedMeal()).toBeUndefined();
  });

  it('both learn that my recipes changed, and only then', async () => {
    const { one, other, deliver } = await twoTabs();
    await one.change([put('pantry', { id: 'leek' })]);
    await one.change([remove('myRecipes', MEAL.recipe.id)]);
    await deliver();
    expect([one, other].map((tab) => tab.myRecipesRevision.get())).toEqual([1, 1]);
  });

  it('end in step after any changes, with nothing lost that only one of them touched', async () => {
    const step = fc.record({
      tab: fc.nat(1),
      item: fc.constantFrom('a', 'b', 'shared'),
      adds: fc.boolean(),
      hears: fc.boolean(),
    });
    let run = 0;
    const property = fc.asyncProperty(fc.array(step, { maxLength: 15, size: 'max' }), async (steps) => {
      const { tabs, deliver } = openTabs(2);
      await Promise.all(tabs.map((tab) => tab.load('exclusions')));
      const expected = new Map<string, boolean>();
      const underWay: Promise<unknown>[] = [];
      run++;
      for (const { tab, item, adds, hears } of steps) {
        const id = item === 'shared' ? item : `${run} ${tab} ${item}`;
        if (item !== 'shared') expected.set(id, adds);
        underWay.push(tabs[tab]!.change([adds ? put('exclusions', { id }) : remove('exclusions', id)]));
        if (hears) underWay.push(deliver());
      }
      await Promise.all(underWay);
      await deliver();
      const stored = await idsOn(openTab(), 'exclusions');
      for (const tab of tabs) expect(await idsOn(tab, 'exclusions')).toEqual(stored);
      for (const [id, isHeld] of expected) expect(stored.includes(id)).toBe(isHeld);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('undo', () => {
  it.each([
    ['a removal', [remove('meals', MEAL.id), remove('pantry', 'salt')]],
    ['an addition', [put('pantry', { id: 'leek' })]],
    ['an addition of what was there', [put('pantry', { id: 'salt' })]],
    ['an amendment', [amend('meals', MEAL.id, { servings: 1 })]],
    ['two edits of one record', [amend('meals', MEAL.id, { servings: 1 }), remove('meals', MEAL.id)]],
    ['a new field', [amend('myRecipes', 'onigiri-3c4d', { minutes: 5 })]],
    ['a lost field', [put('myRecipes', { id: MEAL.recipe.id, title: 'Bare', steps: [], lines: [] })]],
  ])('takes back %s', async (_, edits) => {
    const { one } = await twoTabs();
    await one.change(await one.change(edits));
    expect(await contentsOf(one)).toEqual(CONTENTS_1);
    expect(await contentsOf(openTab())).toEqual(CONTENTS_1);
  });

  it('keeps what was done to the rest of the record since', async () => {
    const { one, other } = await twoTabs();
    const undo = await one.change([amend('meals', MEAL.id, { date: '2026-11-01' })]);
    await other.change([amend('meals', MEAL.id, { servings: 9 })]);
    await one.change(undo);
    expect(await storedMeal()).toEqual({ ...MEAL, servings: 9 });
  });

  it('does not bring back an amended record that was removed since', async () => {
    const { one, other } = await twoTabs();
    const undo = await one.change([amend('meals', MEAL.id, { date: '2026-11-01' })]);
    await other.change([remove('meals', MEAL.id)]);
    await one.change(undo);
    expect(await storedMeal()).toBeUndefined();
  });

  it('does not overwrite a removed record that was made anew', async () => {
    const { one, other } = await twoTabs();
    const undo = await one.change([remove('meals', MEAL.id)]);
    await other.change([put('meals', { ...MEAL, servings: 9 })]);
    await one.change(undo);
    expect(await storedMeal()).toMatchObject({ servings: 9 });
  });
});
