import { forceCloseDatabase } from 'fake-indexeddb';
import { openDB, unwrap } from 'idb';
import { describe, expect, it, vi } from 'vitest';
import { OPEN_PATIENCE_MS } from './database.ts';
import { put, remove } from './edits.ts';
import { KitchenDatabase } from './kitchen-database.ts';
import { Kitchen } from './kitchen.ts';
import { DEFAULT_PANTRY, KITCHEN_VERSION } from './records.ts';
import {
  dump,
  fillDisk,
  FULL_DISKS,
  refuseStorage,
  stallOpening,
  startEachWithEmptyStorage,
} from './testing/fake-storage.ts';
import { CONTENTS_1, installDatabase, MEAL } from './testing/samples.ts';
import { contentsOf, idsOn, openTab, openTabs } from './testing/tabs.ts';

startEachWithEmptyStorage();

const exclude = (id: string) => [put('exclusions', { id })];

describe.each(FULL_DISKS)('a full disk, where a write %s', (how) => {
  it('is said, takes no part of the change, and takes all of it once there is room', async () => {
    await installDatabase();
    const tab = openTab();
    const makeRoom = fillDisk(how, 1);
    await tab.change([remove('meals', MEAL.id), ...exclude('egg'), ...exclude('leek')]);
    expect(tab.problem.get()).toBe('full');
    expect(await idsOn(tab, 'exclusions')).toEqual(['egg', 'leek', 'mushroom']);
    expect((await dump('larder')).stores).toEqual(CONTENTS_1);

    makeRoom();
    await tab.change(exclude('tofu'));
    expect(tab.problem.get()).toBeUndefined();
    expect(await idsOn(openTab(), 'exclusions')).toEqual(['egg', 'leek', 'mushroom', 'tofu']);
    expect(await idsOn(openTab(), 'meals')).not.toContain(MEAL.id);
  });

  it('is still said, with the change still shown, after news from another tab', async () => {
    await installDatabase();
    const { tabs, deliver } = openTabs(2);
    fillDisk(how);
    await tabs[0]!.change(exclude('egg'));
    await tabs[1]!.change([remove('exclusions', 'mushroom')]);
    await deliver();
    expect(await idsOn(tabs[0]!, 'exclusions')).toEqual(['egg']);
    expect(tabs[0]!.problem.get()).toBe('full');
  });
});

describe('a full disk', () => {
  it('on the first visit leaves no half-made database', async () => {
    const makeRoom = fillDisk();
    const tab = openTab();
    expect(await idsOn(tab, 'pantry')).toEqual(DEFAULT_PANTRY.toSorted());
    expect(tab.problem.get()).toBeDefined();
    makeRoom();
    expect(await idsOn(openTab(), 'pantry')).toEqual(DEFAULT_PANTRY.toSorted());
  });
});

describe('refused storage', () => {
  it.each([
    ['blocked', refuseStorage],
    ['missing', () => vi.stubGlobal('indexedDB', undefined)],
  ])('when %s is said, and changes and their undoing last for the visit', async (_, refuse) => {
    refuse();
    const tab = openTab();
    const undo = await tab.change([put('pantry', { id: 'leek' })]);
    expect(tab.problem.get()).toBe('refused');
    expect(await idsOn(tab, 'pantry')).toEqual(['black pepper', 'leek', 'salt', 'water']);
    await tab.change(undo);
    expect(await idsOn(tab, 'pantry')).toEqual(['black pepper', 'salt', 'water']);
  });

  it('that passes leaves no shelf looking empty after the next change', async () => {
    await installDatabase();
    const allow = refuseStorage();
    const tab = openTab();
    await contentsOf(tab);
    allow();
    await tab.change(exclude('egg'));
    expect(tab.shelf('exclusions').get()).toEqual([{ id: 'egg' }, { id: 'mushroom' }]);
    expect(tab.shelf('meals').get()).toEqual(CONTENTS_1.meals);
    expect(tab.problem.get()).toBeUndefined();
  });

  it('that passes leaves nothing out of the next backup', async () => {
    await installDatabase();
    const allow = refuseStorage();
    const tab = openTab();
    await contentsOf(tab);
    allow();
    expect(await contentsOf(tab)).toEqual(CONTENTS_1);
    expect(tab.problem.get()).toBeUndefined();
  });
});

describe('a connection', () => {
  async function connectedTab() {
    const database = new KitchenDatabase();
    const tab = new Kitchen(database, { postMessage() {} } as unknown as BroadcastChannel);
    await tab.load('exclusions');
    return { tab, connection: unwrap(await database.connection()) };
  }

  it.each<[string, (connection: IDBDatabase) => void]>([
    ['closed by the browser', (connection) => forceCloseDatabase(connection as never)],
    ['closed without an event', (connection) => connection.close()],
    [
      'cut off from its server',
      (connection) => {
        connection.transaction = () => {
          throw new DOMException('Connection to Indexed Database server lost.', 'UnknownError');
        };
      },
    ],
  ])('that is %s is replaced unnoticed', async (_, lose) => {
    const { tab, connection } = await connectedTab();
    lose(connection);
    await tab.change(exclude('egg'));
    expect(tab.problem.get()).toBeUndefined();
    expect(await idsOn(openTab(), 'exclusions')).toEqual(['egg']);
  });

  it('makes way for a newer release, and writes nothing after it', async () => {
    const { tab } = await connectedTab();
    const blocked = vi.fn();
    (await openDB('larder', KITCHEN_VERSION + 1, { blocked })).close();
    await tab.change(exclude('egg'));
    expect(blocked).not.toHaveBeenCalled();
    expect(tab.problem.get()).toBe('newer');
    expect((await dump('larder')).stores.exclusions).toEqual([]);
  });

  it('that does not open is waited for once, and used as soon as it does', async () => {
    const answer = await stallOpening('larder');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const tab = openTab();
    const loading = tab.load('pantry');
    await vi.advanceTimersByTimeAsync(OPEN_PATIENCE_MS);
    expect(await loading).toHaveLength(DEFAULT_PANTRY.length);
    await tab.change(exclude('egg'));
    expect(tab.problem.get()).toBe('refused');

    answer();
    await new Promise<void>((resolve) => tab.problem.subscribe(resolve));
    expect(tab.problem.get()).toBeUndefined();
    expect(await idsOn(openTab(), 'exclusions')).toEqual(['egg']);
  });
});
