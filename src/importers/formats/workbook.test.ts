import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { ImportBatch } from '../import-batch.ts';
import { workbookOf } from '../testing/workbook.ts';

async function read(bytes: Uint8Array) {
  const batch = new ImportBatch();
  batch.add({ path: 'book.xlsx', bytes });
  await batch.finish();
  return { recipes: batch.recipes(), problems: batch.problems };
}

const TABLE = [
  ['Our dishes'],
  [],
  ['Title', 'Ingredients', 'Time'],
  ['Soup', '2 leeks\n1 l stock', { days: 1.5 / 24 }],
  [],
  ['Air'],
];

describe('a workbook', () => {
  it('is read below a title, with its times, and a bad row is named as Excel numbers it', async () => {
    expect(await read(workbookOf([['Notes']], TABLE))).toMatchObject({
      recipes: [{ title: 'Soup', lines: ['2 leeks', '1 l stock'], minutes: 90 }],
      problems: [{ code: 'no-ingredients', place: { kind: 'row', number: 6 } }],
    });
  });

  it('may have a sheet for each recipe', async () => {
    const card = [
      ['Dip'],
      ['Servings', 4],
      ['Amount', 'Unit', 'Ingredient'],
      [0.5, 'cup', 'tahini'],
      [undefined, undefined, 'salt'],
      ['Method'],
      ['Stir.'],
    ];
    expect((await read(workbookOf(card))).recipes).toMatchObject([
      { title: 'Dip', servings: 4, lines: ['0.5 cup tahini', 'salt'], steps: ['Stir.'] },
    ]);
  });

  it.each([
    [
      ['Ingredient', 'Ingredient'],
      ['egg', 'walnuts'],
    ],
    [['Ingredients'], ['egg', 'walnuts']],
    [
      ['Ingredients', 'Sauce ingredients'],
      ['egg', 'Sauce ingredients:', 'walnuts'],
    ],
  ])('loses no ingredient under the columns %j', async (labels, lines) => {
    expect(
      (
        await read(
          workbookOf([
            ['Title', ...labels],
            ['Dish', 'egg', 'walnuts'],
          ]),
        )
      ).recipes,
    ).toMatchObject([{ lines }]);
  });

  it('is found inside an archive', async () => {
    expect((await read(zipSync({ 'a/book.xlsx': workbookOf(TABLE) }))).recipes).toHaveLength(1);
  });

  it.each([
    ['no-columns', workbookOf([['Budget', 12]])],
    ['too-many-cells', workbookOf('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')],
    ['damaged-archive', zipSync({ 'xl/workbook.xml': strToU8('<') })],
  ])('is refused with %s', async (code, bytes) => {
    expect((await read(bytes)).problems).toMatchObject([{ code }]);
  });
});
