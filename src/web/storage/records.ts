import * as v from 'valibot';
import { DIETS } from '../../domain/diet.ts';
import { LIMITS } from '../../domain/limits.ts';
import { isLocalDate } from '../../domain/local-date.ts';
import { ParsedRecipeSchema, QuantitySchema } from '../../domain/recipe-schema.ts';

/** Of the database and of backups alike. Raise it with a migration in both, and keep the frozen samples opening. */
export const KITCHEN_VERSION = 1;
export const DEFAULT_PANTRY = ['salt', 'black pepper', 'water'];

const id = v.string();
const Term = v.pipe(v.string(), v.minLength(1), v.maxLength(LIMITS.termLength));
const Day = v.pipe(v.string(), v.check(isLocalDate));

/** One small record for each thing a cook can change, so that two tabs seldom touch the same one. */
export const RECORD_SCHEMAS = {
  pantry: v.object({ id: Term, useBy: v.optional(Day) }),
  diets: v.object({ id: v.picklist(DIETS) }),
  exclusions: v.object({ id: Term }),
  saved: v.object({ id, savedAt: v.pipe(v.number(), v.finite()), recipe: ParsedRecipeSchema }),
  meals: v.object({
    id,
    date: Day,
    /** Batches, for a recipe that states no servings. */
    servings: v.pipe(v.number(), v.finite(), v.minValue(0.01)),
    recipe: ParsedRecipeSchema,
  }),
  /** One need of one recipe. Like things are merged when the list is shown. */
  shopping: v.object({
    id,
    name: v.string(),
    quantity: v.optional(QuantitySchema),
    done: v.boolean(),
    /** As the recipe or the cook wrote it, since the name alone drops "canned" and "cooked". */
    line: v.optional(v.string()),
    /** `factor` scales `line` as `quantity` has been scaled. */
    recipe: v.optional(
      v.object({
        title: v.string(),
        factor: v.pipe(v.number(), v.finite(), v.minValue(0)),
        language: v.optional(v.string()),
      }),
    ),
  }),
  myRecipes: ParsedRecipeSchema,
};

export type Shelf = keyof typeof RECORD_SCHEMAS;
export type RecordOf<Name extends Shelf> = v.InferOutput<(typeof RECORD_SCHEMAS)[Name]>;
export const SHELVES = Object.keys(RECORD_SCHEMAS) as Shelf[];

export function readRecord<Name extends Shelf>(shelf: Name, stored: unknown): RecordOf<Name> | undefined {
  const record = v.safeParse(RECORD_SCHEMAS[shelf], stored);
  return record.success ? record.output : undefined;
}
