import * as v from 'valibot';
import { COURSES } from '../domain/course.ts';
import { NUTRIENTS, type Recipe } from '../domain/recipe.ts';
import { webAddress } from '../domain/web-address.ts';
import { Refusal, type Draft } from './finding.ts';

const VERSION = 1;

const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));
const address = v.pipe(
  v.string(),
  v.check((text) => webAddress(text) !== undefined),
);

const id = v.pipe(v.string(), v.regex(/^\w[\w.~-]{0,199}$/));

const entrySchema = v.object({
  larder: v.literal(VERSION),
  id: v.optional(id),
  formerIds: v.optional(v.array(id)),
  name: v.string(),
  ingredients: v.array(v.string()),
  steps: v.optional(v.array(v.string())),
  description: v.optional(v.string()),
  totalTime: v.optional(v.pipe(positive, v.integer())),
  recipeYield: v.optional(positive),
  yield: v.optional(v.string()),
  fixedLines: v.optional(v.array(v.string())),
  rating: v.optional(v.pipe(positive, v.maxValue(5))),
  url: v.optional(address),
  image: v.optional(address),
  author: v.optional(v.string()),
  language: v.optional(v.pipe(v.string(), v.regex(/^[a-z]{2,3}$/))),
  nutrition: v.optional(v.record(v.picklist(NUTRIENTS), v.pipe(v.number(), v.finite(), v.minValue(0)))),
  modelWritten: v.optional(v.boolean()),
  course: v.optional(v.picklist(COURSES)),
  cuisine: v.optional(v.string()),
  tags: v.optional(v.array(v.string())),
});

/** One line of a catalogue, before `JSON.stringify`. */
export type CatalogueEntry = v.InferOutput<typeof entrySchema>;

export function toCatalogueEntry({ id, title, lines, minutes, servings, ...rest }: Recipe): CatalogueEntry {
  return {
    larder: VERSION,
    id,
    name: title,
    ingredients: lines,
    totalTime: minutes,
    recipeYield: servings,
    ...rest,
  };
}

export function isCatalogueEntry(record: Record<string, unknown>): boolean {
  return typeof record.larder === 'number';
}

/** Text is taken as it stands: tidying it a second time could change it. */
export function fromCatalogueEntry(record: Record<string, unknown>): Draft {
  const version = Number(record.larder);
  if (version > VERSION) throw new Refusal({ code: 'newer-version', values: { version } });
  const result = v.safeParse(entrySchema, record, { abortEarly: true });
  if (!result.success) {
    throw new Refusal({ code: 'bad-field', values: { field: String(result.issues[0].path?.[0].key) } });
  }
  const { larder, name, ingredients, steps = [], totalTime, recipeYield, ...rest } = result.output;
  return { title: name, lines: ingredients, steps, minutes: totalTime, servings: recipeYield, ...rest };
}
