import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../importers/decode-text.ts';
import { readBackup, restoreEdits, writeBackup } from './backup.ts';
import { amend, put, remove } from './edits.ts';
import { SHELVES } from './records.ts';
import { anyContents } from './testing/any-contents.ts';
import { dump, fillDisk, startEachWithEmptyStorage } from './testing/fake-storage.ts';
import { BACKUP_1, CONTENTS_1, installDatabase, MEAL } from './testing/samples.ts';
import { contentsOf, idsOn, openTab } from './testing/tabs.ts';

startEachWithEmptyStorage();

const RUNS = { seed: 1, numRuns: 300 };
const contents = CONTENTS_1;
const backupWith = (fields: object) => JSON.stringify({ ...JSON.parse(BACKUP_1), ...fields });

/** Whatever is accepted must survive the next backup too. */
function expectRefusedOrSound(text: string) {
  const read = readBackup(text);
  if ('problem' in read) expect(read.problem.code).toMatch(/^(?:notBackup|incomplete|newer|badRecord)$/);
  else expect(readBackup(writeBackup(read.contents))).toEqual(read);
}

describe('reading a backup', () => {
  it('gives back whatever was written to a file', () => {
    const property = fc.property(anyContents, (written) => {
      expect(readBackup(decodeText(Buffer.from(writeBackup(written))))).toEqual({ contents: written });
    });
    fc.assert(property, RUNS);
  });

  const indented = JSON.stringify(JSON.parse(BACKUP_1), null, 2);
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${BACKUP_1}`)],
    ['UTF-16', Buffer.from(`\ufeff${BACKUP_1}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(BACKUP_1, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${BACKUP_1}`, 'utf16le').swap16()],
    ['indentation and CRLF', Buffer.from(`${indented}\n`.replaceAll('\n', '\r\n'))],
  ])('takes a file saved again with %s', (_, bytes) => {
    expect(readBackup(decodeText(bytes))).toEqual({ contents });
  });

  it.each([
    ['an empty file', '', { code: 'notBackup' }],
    ['a recipe file', '[{"name":"Soup","ingredients":["leek"]}]', { code: 'notBackup' }],
    ['no version', backupWith({ version: undefined }), { code: 'notBackup' }],
    ['a missing shelf', backupWith({ saved: undefined }), { code: 'incomplete' }],
    [
      'an unknown diet',
      backupWith({ diets: [{ id: 'vegan' }, { id: 'paleo' }] }),
      { code: 'badRecord', shelf: 'diets', number: 2 },
    ],
    [
      'a day that never was',
      backupWith({ meals: [{ ...MEAL, date: '2026-02-30' }] }),
      { code: 'badRecord', shelf: 'meals', number: 1 },
    ],
    [
      'a number that JSON cannot write again',
      BACKUP_1.replace('1790000000000', '1e999'),
      { code: 'badRecord', shelf: 'saved', number: 1 },
    ],
  ])('refuses %s, and gives nothing to restore', (_, text, problem) => {
    expect(readBackup(text)).toEqual({ problem });
  });

  it('says of a file cut anywhere after its name that it is incomplete', () => {
    for (let length = BACKUP_1.indexOf(','); length < BACKUP_1.length; length++)
      expect(readBackup(BACKUP_1.slice(0, length))).toEqual({ problem: { code: 'incomplete' } });
  });

  it('drops a link that is not a web address', () => {
    const read = readBackup(backupWith({ myRecipes: [{ ...MEAL.recipe, url: 'javascript:alert(1)' }] }));
    expect(read).toEqual({ contents: { ...contents, myRecipes: [{ ...MEAL.recipe, url: undefined }] } });
  });

  it('refuses any other text or JSON', () => {
    const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.json()), (text) => {
      expect(readBackup(text)).toEqual({ problem: { code: 'notBackup' } });
    });
    fc.assert(property, RUNS);
  });

  it('never throws on damaged bytes', () => {
    const bytes = Buffer.from(BACKUP_1);
    const property = fc.property(
      fc.nat(bytes.length),
      fc.nat(4),
      fc.uint8Array({ maxLength: 4 }),
      (at, lost, added) =>
        expectRefusedOrSound(
          decodeText(Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + lost)])),
        ),
    );
    fc.assert(property, { ...RUNS, numRuns: 1000 });
  });

  it('never throws, whichever value is replaced by whichever other', () => {
    const replaced = (place: number, value: unknown) =>
      JSON.stringify(JSON.parse(BACKUP_1), (_, old: unknown) => (place-- === 0 ? value : old));
    const property = fc.property(fc.nat(300), fc.jsonValue({ maxDepth: 2 }), (place, value) =>
      expectRefusedOrSound(replaced(place, value)),
    );
    fc.assert(property, { ...RUNS, numRuns: 1000 });
  });
});

describe('restoring a backup', () => {
  async function changedSinceBackup() {
    await installDatabase();
    const tab = openTab();
    await tab.change([
      put('exclusions', { id: 'egg' }),
      remove('exclusions', 'mushroom'),
      amend('meals', MEAL.id, { servings: 9 }),
    ]);
    return tab;
  }

  it('by merging adds what is missing, and overwrites nothing', async () => {
    await (await changedSinceBackup()).change(restoreEdits(contents));
    expect(await idsOn(openTab(), 'exclusions')).toEqual(['egg', 'mushroom']);
    expect(await openTab().load('meals')).toContainEqual({ ...MEAL, servings: 9 });
  });

  it('by replacing leaves exactly the backup', async () => {
    const tab = await changedSinceBackup();
    await tab.change(restoreEdits(contents, await contentsOf(tab)));
    expect((await dump('larder')).stores).toEqual(contents);
  });

  it('removes nothing if the disk fills halfway', async () => {
    const tab = await changedSinceBackup();
    const before = await dump('larder');
    fillDisk('aborts', 10);
    await tab.change(restoreEdits(contents, await contentsOf(tab)));
    expect(tab.problem.get()).toBe('full');
    expect(await dump('larder')).toEqual(before);
  });

  it('can be undone, either way and whatever it holds', async () => {
    const tab = await changedSinceBackup();
    const property = fc.asyncProperty(
      anyContents,
      anyContents,
      fc.boolean(),
      async (earlier, backup, replaces) => {
        await tab.change(restoreEdits(earlier, await contentsOf(tab)));
        const before = await contentsOf(tab);
        const undo = await tab.change(restoreEdits(backup, replaces ? before : undefined));
        for (const shelf of SHELVES)
          expect(await idsOn(tab, shelf)).toEqual(expect.arrayContaining(backup[shelf].map(({ id }) => id)));
        await tab.change(undo);
        expect(await contentsOf(openTab())).toEqual(before);
      },
    );
    await fc.assert(property, { ...RUNS, numRuns: 40 });
  });
});
