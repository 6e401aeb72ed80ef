import * as v from 'valibot';
import { AISLES } from '../../domain/aisle.ts';
import { DIETS } from '../../domain/diet.ts';
import { LIMITS } from '../../domain/limits.ts';
import { isLocalDate } from '../../domain/local-date.ts';
import { ParsedRecipeSchema, QuantitySchema } from '../../domain/recipe-schema.ts';

/** Of the database and of backups alike. Raise it with a migration in both, and keep the frozen samples opening. */
export const KITCHEN_VERSION = 2;
export const DEFAULT_PANTRY = ['salt', 'black pepper', 'water'];

const id = v.string();
const Term = v.pipe(v.string(), v.minLength(1), v.maxLength(LIMITS.termLength));
const Day = v.pipe(v.string(), v.check(isLocalDate));
/** Batches, for a recipe that states no servings. */
const Servings = v.pipe(v.number(), v.finite(), v.minValue(0.01));
/** So much of a food. */
const Portions = v.array(v.object({ name: v.string(), quantity: v.optional(QuantitySchema) }));

/** One small record for each thing a cook can change, so that two tabs seldom touch the same one. */
export const RECORD_SCHEMAS = {
  /** Without `amounts`, there is enough for anything. They were true on `countedOn`, before that day's meals. */
  pantry: v.object({
    id: Term,
    useBy: v.optional(Day),
    amounts: v.optional(v.array(QuantitySchema)),
    countedOn: v.optional(Day),
  }),
  diets: v.object({ id: v.picklist(DIETS) }),
  exclusions: v.object({ id: Term }),
  saved: v.object({ id, savedAt: v.pipe(v.number(), v.finite()), recipe: ParsedRecipeSchema }),
  meals: v.object({ id, date: Day, servings: Servings, recipe: ParsedRecipeSchema }),
  /** What the cook typed or edited. Version 1 also kept each need of a recipe here, with `recipe`. */
  shopping: v.object({
    id,
    name: v.string(),
    quantity: v.optional(QuantitySchema),
    done: v.boolean(),
    /** As the recipe or the cook wrote it, since the name alone drops "canned" and "cooked". */
    line: v.optional(v.string()),
    /** The recipes whose needs an edited item stands in for. */
    titles: v.optional(v.array(v.string())),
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
  /** A meal or a recipe that the shopping list is for. What it needs is worked out whenever the list is shown. */
  listed: v.object({
    id,
    origin: v.variant('kind', [
      v.object({ kind: v.literal('meal'), meal: id }),
      /** `had` is what the cook had picked in the search. */
      v.object({
        kind: v.literal('recipe'),
        recipe: ParsedRecipeSchema,
        servings: Servings,
        had: v.array(v.string()),
      }),
    ]),
    addedOn: Day,
    ticked: Portions,
    /** Taken off the list, bought or not. */
    cleared: Portions,
    renamed: v.array(v.object({ name: v.string(), to: v.string() })),
  }),
  /** Where the cook finds an item, by its name in lower case. It outlasts the item. */
  aisles: v.object({ id, aisle: v.picklist(AISLES) }),
};

export type Shelf = keyof typeof RECORD_SCHEMAS;
export type RecordOf<Name extends Shelf> = v.InferOutput<(typeof RECORD_SCHEMAS)[Name]>;
export const SHELVES = Object.keys(RECORD_SCHEMAS) as Shelf[];

/** Version 2 adds two shelves, and reads every record of version 1 as it is. */
export function shelvesOfVersion(version: number): Shelf[] {
  if (version === 0) return [];
  return version === 1 ? SHELVES.filter((shelf) => shelf !== 'listed' && shelf !== 'aisles') : SHELVES;
}

export function readRecord<Name extends Shelf>(shelf: Name, stored: unknown): RecordOf<Name> | undefined {
  const record = v.safeParse(RECORD_SCHEMAS[shelf], stored);
  return record.success ? record.output : undefined;
}
