import { openDB, type IDBPDatabase } from 'idb';
import { describe, expect, it, vi } from 'vitest';
import { readBackup, writeBackup } from './backup.ts';
import { OPEN_PATIENCE_MS } from './database.ts';
import { readSetting, writeSetting } from './device-settings.ts';
import { put, remove } from './edits.ts';
import dated from './fixtures/backup-1-dated.json';
import edited from './fixtures/backup-1-edited.json';
import labelled from './fixtures/backup-1-labelled.json';
import { KITCHEN_VERSION, SHELVES } from './records.ts';
import { dump, startEachWithEmptyStorage } from './testing/fake-storage.ts';
import {
  BACKUP_1,
  BACKUP_2,
  CONTENTS_1,
  DATABASE_1,
  DATABASE_2,
  installDatabase,
  SETTINGS_1,
} from './testing/samples.ts';
import { contentsOf, idsOn, openTab } from './testing/tabs.ts';

startEachWithEmptyStorage();

describe('the database of version 1', () => {
  it('opens whole, and gains no default that the cook had removed', async () => {
    await installDatabase();
    const tab = openTab();
    expect(await contentsOf(tab)).toEqual(CONTENTS_1);
    expect(tab.problem.get()).toBeUndefined();
  });

  it('takes a change on every shelf there is', async () => {
    await installDatabase();
    await openTab().change(SHELVES.flatMap((shelf) => CONTENTS_1[shelf].map(({ id }) => remove(shelf, id))));
    expect(Object.values((await dump('larder')).stores)).toEqual(SHELVES.map(() => []));
  });

  it('is left untouched once a newer release has raised its version', async () => {
    await installDatabase({ ...DATABASE_1, version: KITCHEN_VERSION + 1 });
    const tab = openTab();
    await tab.change([put('pantry', { id: 'leek' }), remove('exclusions', 'mushroom')]);
    expect(tab.problem.get()).toBe('newer');
    expect(await idsOn(tab, 'pantry')).toContain('leek');
    expect(await dump('larder')).toEqual({ version: KITCHEN_VERSION + 1, stores: DATABASE_1.stores });
  });

  it('opens whole beside a tab of version 1, which makes way', async () => {
    await installDatabase();
    const oldTab: IDBPDatabase = await openDB('larder', 1, { blocking: () => oldTab.close() });
    await oldTab.put('exclusions', { id: 'zucchini' });
    const exclusions = [...CONTENTS_1.exclusions, { id: 'zucchini' }];
    expect(await contentsOf(openTab())).toEqual({ ...CONTENTS_1, exclusions });
    await expect(openDB('larder', 1)).rejects.toMatchObject({ name: 'VersionError' });
  });

  it('says so while a sleeping tab holds it, and opens whole, with what was done meanwhile, once that closes', async () => {
    await installDatabase();
    const oldTab = await openDB('larder', 1);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const tab = openTab();
    const changing = tab.change([put('exclusions', { id: 'zucchini' })]);
    await new Promise((resolve) => oldTab.addEventListener('versionchange', resolve));
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    await vi.advanceTimersByTimeAsync(OPEN_PATIENCE_MS);
    await changing;
    expect(tab.problem.get()).toBe('blocked');

    oldTab.close();
    await new Promise<void>((resolve) => tab.problem.subscribe(resolve));
    expect(tab.problem.get()).toBeUndefined();
    const exclusions = [...CONTENTS_1.exclusions, { id: 'zucchini' }];
    expect(await contentsOf(openTab())).toEqual({ ...CONTENTS_1, exclusions });
  });
});

describe('version 2', () => {
  it('opens whole as a database, and is saved as its backup', async () => {
    await installDatabase(DATABASE_2);
    const contents = await contentsOf(openTab());
    expect(contents).toEqual(DATABASE_2.stores);
    expect(JSON.parse(writeBackup(contents))).toEqual(JSON.parse(BACKUP_2));
  });

  it('opens whole as a backup, which may not lack the new shelves', () => {
    expect(readBackup(BACKUP_2)).toEqual({ contents: DATABASE_2.stores });
    expect(readBackup(JSON.stringify({ ...JSON.parse(BACKUP_2), listed: undefined }))).toEqual({
      problem: { code: 'incomplete' },
    });
  });
});

describe('the backup of version 1', () => {
  it('opens whole', () => {
    expect(readBackup(BACKUP_1)).toEqual({ contents: CONTENTS_1 });
  });

  it("keeps a recipe's course, cuisine and tags", () => {
    expect(readBackup(JSON.stringify(labelled))).toMatchObject({
      contents: { myRecipes: labelled.myRecipes },
    });
  });

  it("keeps a recipe's yield, fixed lines, former ids and the mark of an edit", () => {
    expect(readBackup(JSON.stringify(edited))).toMatchObject({ contents: { myRecipes: edited.myRecipes } });
  });

  it('keeps use-by dates, and names one that is no date', () => {
    expect(readBackup(JSON.stringify(dated))).toMatchObject({ contents: { pantry: dated.pantry } });
    expect(readBackup(JSON.stringify(dated).replace('12-27', '02-30'))).toEqual({
      problem: { code: 'badRecord', shelf: 'pantry', number: 2 },
    });
  });

  it('is carried whole into the backup of its database', async () => {
    await installDatabase();
    expect(JSON.parse(writeBackup(await contentsOf(openTab())))).toEqual({
      ...JSON.parse(BACKUP_1),
      version: KITCHEN_VERSION,
      listed: [],
      aisles: [],
    });
  });

  it('is refused with a newer version, whatever else it holds', () => {
    const version = KITCHEN_VERSION + 1;
    for (const rest of [CONTENTS_1, { pantry: 'another shape' }])
      expect(readBackup(JSON.stringify({ format: 'larder-backup', version, ...rest }))).toEqual({
        problem: { code: 'newer' },
      });
  });
});

describe('the device settings of version 1', () => {
  const install = (stored: Record<string, string>) => {
    vi.stubGlobal('localStorage', {
      getItem: (key: string) => stored[key] ?? null,
      setItem: (key: string, value: string) => (stored[key] = value),
    });
    return stored;
  };
  const chosen = [
    ['language', 'pt_BR'],
    ['units', 'metric'],
    ['declined-download', 'index-3adeb491e69238eb.bin'],
  ] as const;

  it.each(chosen)('keep %s', (name, value) => {
    install({ ...SETTINGS_1 });
    expect(readSetting(name)).toBe(value);
  });

  it('are what is written', () => {
    const stored = install({});
    expect(readSetting('language')).toBeUndefined();
    for (const [name, value] of chosen) writeSetting(name, value);
    expect(stored).toEqual(SETTINGS_1);
  });

  it('are neither read nor changed once a newer release has raised their version', () => {
    const newer = { ...SETTINGS_1, 'larder.version': '2' };
    const stored = install({ ...newer });
    writeSetting('language', 'fr');
    expect(readSetting('units')).toBeUndefined();
    expect(stored).toEqual(newer);
  });

  it('are done without where the browser has no storage to offer', () => {
    vi.stubGlobal('localStorage', null);
    writeSetting('language', 'fr');
    expect(readSetting('language')).toBeUndefined();
  });
});
