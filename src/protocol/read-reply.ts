import { toAisle } from '../domain/aisle.ts';
import { COURSES } from '../domain/course.ts';
import { DIETS } from '../domain/diet.ts';
import { neededProducts } from '../domain/marked-recipe.ts';
import type { Quantity } from '../domain/quantity.ts';
import { NUTRIENTS, type Nutrition } from '../domain/recipe.ts';
import type {
  Availability,
  Caution,
  Count,
  ExploreResult,
  LineProduct,
  MarkedLine,
  MarkedRecipe,
  Obstacle,
  Product,
  Suggestion,
} from '../domain/result.ts';
import { FEATURES, type Capabilities } from '../domain/search-backend.ts';
import { webAddress } from '../domain/web-address.ts';
import { markupToText } from './markup.ts';
import {
  DIET_FLAGS,
  MISSING_KEYS,
  type CapabilitiesReply,
  type SearchReply,
  type SuggestionsReply,
  type WireCaution,
  type WireLine,
  type WireObstacle,
  type WireProduct,
  type WireRecipe,
} from './wire-schemas.ts';

const HAD: Availability[] = ['exact', 'related', 'pantry'];
const KILOJOULES_IN_A_KILOCALORIE = 4.184;

function positive(value: number | null | undefined): number | undefined {
  return value && value > 0 ? value : undefined;
}

function readProduct({ singular, name, plural, category }: WireProduct): Product {
  const own = singular || name || '';
  return { name: own, plural: plural || own, aisle: toAisle(category) };
}

function readLineProduct(product: WireProduct): LineProduct {
  const stated = HAD.find((availability) => availability === product.availability);
  return {
    ...readProduct(product),
    availability: stated ?? (product.state === 'available' ? 'related' : 'needed'),
    ...(product.swap && { swap: product.swap }),
  };
}

function readQuantity({ quantity }: WireLine): Quantity | undefined {
  const amount = positive(quantity?.magnitude);
  return amount ? { amount, upTo: positive(quantity?.up_to), unit: quantity?.units ?? undefined } : undefined;
}

function readAlternatives({
  alternatives,
  guesses,
}: Pick<WireLine, 'alternatives' | 'guesses'>): Pick<MarkedLine, 'alternatives' | 'guesses'> {
  return { alternatives: alternatives ?? [], ...(guesses && { guesses }) };
}

function readLine(line: WireLine): MarkedLine {
  const { product, further_products: further, markup } = line;
  const quantity = readQuantity(line);
  const withoutMarkup = [quantity?.amount, quantity?.unit, product?.name ?? product?.singular]
    .filter(Boolean)
    .join(' ');
  return {
    text: line.text ?? (markupToText(markup ?? '') || withoutMarkup),
    products: [...(product ? [product] : []), ...(further ?? [])]
      .map(readLineProduct)
      .filter(({ name }) => name),
    ...readAlternatives(line),
    optional: line.optional ?? false,
    quantity,
  };
}

function readNutrition({ nutrition }: WireRecipe): Nutrition | undefined {
  const entries = NUTRIENTS.flatMap((nutrient) => {
    const { magnitude, units } = nutrition?.[nutrient] ?? {};
    if (typeof magnitude !== 'number' || magnitude < 0) return [];
    return [[nutrient, units?.toLowerCase() === 'kj' ? magnitude / KILOJOULES_IN_A_KILOCALORIE : magnitude]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function readRecipe(recipe: WireRecipe): MarkedRecipe {
  const lines = recipe.ingredients.map(readLine);
  for (const heading of recipe.headings ?? []) {
    lines.splice(heading.position, 0, {
      text: heading.text,
      products: [],
      ...readAlternatives(heading),
      optional: false,
    });
  }
  return {
    id: recipe.id,
    title: recipe.title,
    lines,
    steps: (recipe.directions ?? []).flatMap(({ markup }) => markupToText(markup ?? '') || []),
    diets: DIETS.filter((diet) => recipe[DIET_FLAGS[diet]]),
    description: recipe.description ?? undefined,
    minutes: positive(recipe.time),
    servings: positive(recipe.servings),
    rating: positive(recipe.rating),
    url: webAddress(recipe.dst),
    image: webAddress(recipe.image_url),
    domain: recipe.domain ?? undefined,
    author: recipe.author ?? undefined,
    language: recipe.language ?? undefined,
    nutrition: readNutrition(recipe),
    modelWritten: recipe.model_written ?? undefined,
    course: COURSES.find((course) => course === recipe.course),
    cuisine: recipe.cuisine ?? undefined,
    tags: recipe.tags ?? undefined,
    yield: recipe.yield ?? undefined,
    fixedLines: recipe.fixed_lines ?? undefined,
    formerIds: recipe.former_ids ?? undefined,
  };
}

/** None for a cause that only a later server knows. */
function readObstacle({ term, cause, diet: dietName, excluded }: WireObstacle): Obstacle | [] {
  const diet = DIETS.find((known) => known === dietName);
  if ((cause === 'diet' || cause === 'doubt') && diet) return { term, cause, diet };
  if (cause === 'exclusion' && excluded) return { term, cause, excluded };
  return cause === 'unused' ? { term, cause } : [];
}

/** A cause that only a later server knows still names a line that the cook should look at. */
function readCaution({ line, cause, excluded, food, diet: dietName }: WireCaution): Caution {
  const diet = DIETS.find((known) => known === dietName);
  if (cause === 'brand' && food && diet) return { line, cause, food, diet };
  if ((cause === 'holds' || cause === 'hides') && excluded) return { line, cause, excluded };
  return { line, cause: 'unread' };
}

function countsOf(keys: readonly string[], facet: readonly Count[]): number[] {
  return keys.map((wanted) => facet.find(({ key }) => key === wanted)?.count ?? 0);
}

export function readSearchReply(reply: SearchReply): ExploreResult {
  const { missing, course } = reply.facets ?? {};
  return {
    authority: 'api',
    total: reply.total,
    hits: reply.results.map((result) => {
      const recipe = readRecipe(result);
      return {
        recipe,
        found: result.found ?? [],
        missing: result.missing ?? neededProducts(recipe).length,
        cautions: (result.cautions ?? []).map(readCaution),
        ...(result.uses_soon && { usesSoon: result.uses_soon }),
      };
    }),
    domains: reply.facets?.domains ?? [],
    products: reply.facets?.products ?? [],
    ...(missing && { byMissing: countsOf(MISSING_KEYS, missing) }),
    ...(course && { byCourse: countsOf(COURSES, course) }),
    ...(reply.corrected_q && { correctedDish: reply.corrected_q }),
    obstacles: (reply.obstacles ?? []).flatMap(readObstacle),
    refinements: reply.refinements ?? [],
    terms: reply.terms ?? [],
    ignored: { unknown: reply.ignored?.unknown ?? [], overLimit: reply.ignored?.over_limit ?? [] },
  };
}

export function readSuggestionsReply(reply: SuggestionsReply): Suggestion[] {
  return reply.flatMap((entry) => {
    const product = readProduct(entry);
    return product.name
      ? { ...product, matched: entry.matched ?? product.name, nearMiss: entry.near_miss ?? false }
      : [];
  });
}

export function readCapabilitiesReply(reply: CapabilitiesReply): Capabilities {
  return {
    maxIngredients: reply.max_ingredients,
    features: FEATURES.filter((feature) => reply.features?.includes(feature)),
    catalogue: reply.catalogue ?? undefined,
  };
}
