import type { Draft } from '../finding.ts';
import { readAddress, readLanguage, readRating, readUuid } from './details.ts';
import { readDishLabels } from './dish-labels.ts';
import { readMinutes } from './duration.ts';
import { valuesByField, type Field } from './field-names.ts';
import { withoutListTags } from './html-text.ts';
import { nameOf, readLines, readSteps, type Decode } from './lists.ts';
import { readNutrition } from './nutrition.ts';
import { isRecord, textOf, type DataRecord } from './record.ts';
import { readServings, readYield } from './servings.ts';
import { decodeEntities, tidy } from './text.ts';

export interface RecordOptions {
  decode?: Decode;
  /** The page that relative addresses start from. */
  base?: string;
}

/** Every format ends here: named values, in whatever shape they came, become the fields of a recipe. */
export function readRecord(
  record: DataRecord,
  { decode = withoutListTags, base }: RecordOptions = {},
): Draft {
  const values = valuesByField(record);
  const first = <T>(field: Field, read: (value: unknown) => T | undefined): T | undefined => {
    for (const value of values[field] ?? []) {
      const result = read(value);
      if (Array.isArray(result) ? result.length > 0 : result) return result;
    }
    return undefined;
  };
  const text = (value: unknown): string => {
    const item: unknown = Array.isArray(value) ? value[0] : value;
    return tidy(decode(textOf(isRecord(item) ? item['@value'] : item)));
  };
  const names = (value: unknown): string =>
    [...new Set([value].flat().map((person) => text(nameOf(person))))].filter(Boolean).join(', ');
  const partTimes = (['prepTime', 'cookTime', 'waitTime'] as const).map(
    (part) => first(part, readMinutes) ?? 0,
  );

  return {
    title: first('title', text) ?? '',
    lines: first('lines', (value) => readLines(value, decode)) ?? [],
    steps: first('steps', (value) => readSteps(value, decode)) ?? [],
    description: first('description', text),
    minutes: first('totalTime', readMinutes) ?? readMinutes(partTimes.reduce((sum, part) => sum + part)),
    servings: first('servings', readServings),
    yield: readYield((values.servings ?? []).flat(), text),
    rating: first('rating', readRating),
    url: first('url', (value) => readAddress(value, base)),
    image: first('image', (value) => readAddress(value, base)),
    author: first('author', names),
    language: first('language', readLanguage),
    nutrition: first('nutrition', readNutrition) ?? readNutrition(record),
    uuid: first('uuid', readUuid),
    ...readDishLabels(values, (label) => tidy(decodeEntities(decode(label)))),
  };
}
