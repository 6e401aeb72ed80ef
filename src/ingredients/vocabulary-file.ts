import { AISLES } from '../domain/aisle.ts';
import { DIETS, type Diet } from '../domain/diet.ts';
import { PARTS } from '../domain/part.ts';
import { csvRows, itemsOf } from './csv-rows.ts';
import { KIND_MARKS, type Ingredient, type KindMark } from './ingredient.ts';

const COLUMNS = ['name', 'plural', 'other names', 'kind of', 'made from', 'diets', 'part'];
/** The last column may be left out. */
const HEADERS = [COLUMNS.join(), COLUMNS.slice(0, -1).join()];
const MARKED = /^(.+?)\s*\((.*)\)$/;

function oneOf<Choice extends string>(choices: readonly Choice[], text: string, place: string): Choice {
  const choice = choices.find((known) => known === text);
  if (!choice) throw new Error(`${place}: "${text}" is not one of ${choices.join(', ')}`);
  return choice;
}

function readDiets(cell: string | undefined, place: string): Diet[] {
  const given = itemsOf(cell).map((diet) => oneOf(DIETS, diet, place));
  if (given.includes('vegan')) given.push('vegetarian', 'dairy-free');
  return DIETS.filter((diet) => given.includes(diet));
}

/** Reads a cell such as "beef (narrow); ground meat". */
function readKinds(cell: string | undefined, place: string): Pick<Ingredient, 'kindOf' | 'kindMarks'> {
  const kindOf: string[] = [];
  const kindMarks = new Map<string, KindMark>();
  for (const item of itemsOf(cell)) {
    const [, general = item, mark] = MARKED.exec(item) ?? [];
    kindOf.push(general);
    if (mark !== undefined) kindMarks.set(general, oneOf(KIND_MARKS, mark, place));
  }
  return kindMarks.size > 0 ? { kindOf, kindMarks } : { kindOf };
}

/** Reads one aisle of the vocabulary. The file is named after the aisle. */
export function readVocabularyFile(fileName: string, csv: string): Ingredient[] {
  const aisle = AISLES.find((name) => `${name.replaceAll('_', '-')}.csv` === fileName);
  if (!aisle)
    throw new Error(`${fileName}: a vocabulary file is named after an aisle, such as dry-goods.csv`);
  const [header = [], ...rows] = csvRows(csv);
  if (!HEADERS.includes(header.join().toLowerCase())) {
    throw new Error(`${fileName}: the first row must be ${COLUMNS.join(',')}`);
  }
  return rows.flatMap((row, index) => {
    if (row.every((cell) => !cell)) return [];
    const place = `${fileName}, row ${index + 2}`;
    const [name, plural, otherNames, kindOf, madeFrom, diets, part] = row;
    if (!name || row.length !== header.length)
      throw new Error(`${place}: a row has a name, and as many cells as the first row`);
    return {
      name,
      plural: plural || name,
      aisle,
      otherNames: itemsOf(otherNames),
      ...readKinds(kindOf, place),
      madeFrom: itemsOf(madeFrom),
      diets: readDiets(diets, place),
      ...(part && { part: oneOf(PARTS, part, place) }),
    };
  });
}
