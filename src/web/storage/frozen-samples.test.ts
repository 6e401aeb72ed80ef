import { describe, expect, it, vi } from 'vitest';
import { readBackup, writeBackup } from './backup.ts';
import { readSetting, writeSetting } from './device-settings.ts';
import { put, remove } from './edits.ts';
import dated from './fixtures/backup-1-dated.json';
import edited from './fixtures/backup-1-edited.json';
import labelled from './fixtures/backup-1-labelled.json';
import { KITCHEN_VERSION, SHELVES } from './records.ts';
import { dump, startEachWithEmptyStorage } from './testing/fake-storage.ts';
import { BACKUP_1, DATABASE_1, installDatabase, SETTINGS_1 } from './testing/samples.ts';
import { contentsOf, idsOn, openTab } from './testing/tabs.ts';

startEachWithEmptyStorage();

describe('the database of version 1', () => {
  it('opens whole, and gains no default that the cook had removed', async () => {
    await installDatabase();
    const tab = openTab();
    expect(await contentsOf(tab)).toEqual(DATABASE_1.stores);
    expect(tab.problem.get()).toBeUndefined();
  });

  it('takes a change on every shelf there is', async () => {
    await installDatabase();
    await openTab().change(
      SHELVES.flatMap((shelf) => DATABASE_1.stores[shelf].map(({ id }) => remove(shelf, id))),
    );
    expect(Object.values((await dump('larder')).stores)).toEqual(SHELVES.map(() => []));
  });

  it('is left untouched once a newer release has raised its version', async () => {
    await installDatabase(KITCHEN_VERSION + 1);
    const tab = openTab();
    await tab.change([put('pantry', { id: 'leek' }), remove('exclusions', 'mushroom')]);
    expect(tab.problem.get()).toBe('newer');
    expect(await idsOn(tab, 'pantry')).toContain('leek');
    expect(await dump('larder')).toEqual({ version: KITCHEN_VERSION + 1, stores: DATABASE_1.stores });
  });
});

describe('the backup of version 1', () => {
  it('opens whole', () => {
    expect(readBackup(BACKUP_1)).toEqual({ contents: DATABASE_1.stores });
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

  it('is what the database of version 1 is saved as', async () => {
    await installDatabase();
    expect(JSON.parse(writeBackup(await contentsOf(openTab())))).toEqual(JSON.parse(BACKUP_1));
  });

  it('is refused with a newer version, whatever else it holds', () => {
    const version = KITCHEN_VERSION + 1;
    for (const rest of [DATABASE_1.stores, { pantry: 'another shape' }])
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
