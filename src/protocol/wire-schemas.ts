import * as v from 'valibot';

// What a stock API may leave out or send as null is `nullish`, and so is each of Larder's additions.

const Text = v.nullish(v.string());
const Flag = v.nullish(v.boolean());
const Amount = v.nullish(v.pipe(v.number(), v.finite()));
const Size = v.pipe(v.number(), v.integer(), v.minValue(0));
const Texts = v.nullish(v.array(v.string()));
const Counts = v.array(v.object({ key: v.string(), count: Size }));
const Measure = v.nullish(v.object({ magnitude: Amount, units: Text, up_to: Amount }));

const productEntries = { id: Text, name: Text, singular: Text, plural: Text, category: Text };
const LineProduct = v.object({ ...productEntries, state: Text, availability: Text, swap: Text });
export type WireProduct = v.InferOutput<typeof LineProduct>;

const Line = v.object({
  markup: Text,
  product: v.nullish(LineProduct),
  quantity: Measure,
  text: Text,
  further_products: v.nullish(v.array(LineProduct)),
  alternatives: Texts,
  guesses: Texts,
  optional: Flag,
});
export type WireLine = v.InferOutput<typeof Line>;

const Caution = v.object({ line: v.string(), cause: v.string(), excluded: Text, food: Text, diet: Text });
export type WireCaution = v.InferOutput<typeof Caution>;

const Recipe = v.object({
  id: v.string(),
  title: v.string(),
  time: Amount,
  servings: Amount,
  rating: Amount,
  author: Text,
  author_url: Text,
  domain: Text,
  dst: Text,
  ingredients: v.array(Line),
  directions: v.nullish(v.array(v.object({ markup: Text }))),
  nutrition: v.nullish(
    v.object({ energy: Measure, fat: Measure, carbohydrates: Measure, fibre: Measure, protein: Measure }),
  ),
  is_vegetarian: Flag,
  is_vegan: Flag,
  is_gluten_free: Flag,
  is_dairy_free: Flag,
  headings: v.nullish(
    v.array(v.object({ position: Size, text: v.string(), alternatives: Texts, guesses: Texts })),
  ),
  description: Text,
  image_url: Text,
  language: Text,
  model_written: Flag,
  course: Text,
  cuisine: Text,
  tags: Texts,
  yield: Text,
  fixed_lines: Texts,
  former_ids: Texts,
  found: v.nullish(v.array(Size)),
  missing: v.nullish(Size),
  cautions: v.nullish(v.array(Caution)),
  uses_soon: Texts,
});
export type WireRecipe = v.InferOutput<typeof Recipe>;

const Obstacle = v.object({ term: v.string(), cause: v.string(), diet: Text, excluded: Text });
export type WireObstacle = v.InferOutput<typeof Obstacle>;

/** The keys of `facets.missing`, in the order of a result's `byMissing`. */
export const MISSING_KEYS = ['0', '1', '2', 'more'];

export const SearchReplySchema = v.object({
  authority: Text,
  total: Size,
  results: v.array(Recipe),
  facets: v.nullish(
    v.object({
      domains: v.nullish(Counts),
      products: v.nullish(Counts),
      missing: v.nullish(Counts),
      course: v.nullish(Counts),
    }),
  ),
  refinements: Texts,
  terms: Texts,
  corrected_q: Text,
  obstacles: v.nullish(v.array(Obstacle)),
  ignored: v.nullish(v.object({ unknown: Texts, over_limit: Texts })),
});
export type SearchReply = v.InferOutput<typeof SearchReplySchema>;

export const SuggestionsReplySchema = v.array(
  v.object({ ...productEntries, matched: Text, near_miss: Flag }),
);
export type SuggestionsReply = v.InferOutput<typeof SuggestionsReplySchema>;

export const PurchasesReplySchema = v.object({ purchases: Counts });
export const CompanionsReplySchema = v.object({ companions: Counts });

export const CapabilitiesReplySchema = v.object({
  max_ingredients: v.pipe(Size, v.minValue(1)),
  features: Texts,
  catalogue: v.nullish(v.object({ version: v.string(), recipes: Size })),
});
export type CapabilitiesReply = v.InferOutput<typeof CapabilitiesReplySchema>;

export const ErrorReplySchema = v.object({ error: v.object({ code: v.string(), message: v.string() }) });

export const DIET_FLAGS = {
  vegetarian: 'is_vegetarian',
  vegan: 'is_vegan',
  'gluten-free': 'is_gluten_free',
  'dairy-free': 'is_dairy_free',
} as const;
