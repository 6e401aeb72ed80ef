import * as v from 'valibot';
import { COURSES } from './course.ts';
import type { ParsedRecipe } from './recipe.ts';
import { webAddress } from './web-address.ts';

const Amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const Link = v.optional(
  v.pipe(
    v.string(),
    v.transform((text: string) => webAddress(text)),
  ),
);

export const QuantitySchema = v.object({
  amount: Amount,
  upTo: v.optional(Amount),
  unit: v.optional(v.string()),
});

/** A recipe as packs, the browser's database and backups store it. */
export const ParsedRecipeSchema: v.GenericSchema<unknown, ParsedRecipe> = v.object({
  id: v.string(),
  formerIds: v.optional(v.array(v.string())),
  title: v.string(),
  steps: v.array(v.string()),
  description: v.optional(v.string()),
  minutes: v.optional(Amount),
  servings: v.optional(Amount),
  yield: v.optional(v.string()),
  fixedLines: v.optional(v.array(v.string())),
  rating: v.optional(Amount),
  url: Link,
  image: Link,
  author: v.optional(v.string()),
  language: v.optional(v.string()),
  nutrition: v.optional(
    v.partial(
      v.object({ energy: Amount, fat: Amount, carbohydrates: Amount, fibre: Amount, protein: Amount }),
    ),
  ),
  modelWritten: v.optional(v.boolean()),
  course: v.optional(v.picklist(COURSES)),
  cuisine: v.optional(v.string()),
  tags: v.optional(v.array(v.string())),
  reading: v.optional(Amount),
  editedFrom: v.optional(v.string()),
  sourceFile: v.optional(v.string()),
  lines: v.array(
    v.object({
      text: v.string(),
      ingredients: v.array(v.string()),
      alternatives: v.array(v.string()),
      guesses: v.optional(v.array(v.string())),
      corrected: v.optional(v.boolean()),
      optional: v.boolean(),
      quantity: v.optional(QuantitySchema),
    }),
  ),
});
