import { searchQuery } from '../../domain/query.ts';
import type { Hit } from '../../domain/result.ts';
import type { SearchBackend } from '../../domain/search-backend.ts';

export const PROTEINS = [
  ...['chicken', 'beef', 'pork', 'sausage', 'salmon', 'cod', 'tuna', 'shrimp'],
  ...['egg', 'tofu', 'chickpea', 'lentil'],
];
/** Those in most recipes of dpapathanasiou/recipes, but for onion and garlic, which the cook has anyway. */
export const COMMONEST_VEGETABLES = [
  ...['tomato', 'bell pepper', 'carrot', 'spring onion', 'potato', 'celery'],
  ...['mushroom', 'spinach', 'lettuce', 'zucchini', 'corn', 'cucumber'],
];
export const FURTHER_PROTEINS = ['ground beef', 'bacon', 'lamb', 'bean'];
export const FURTHER_VEGETABLES = [
  'cabbage',
  'sweet potato',
  'pea',
  'broccoli',
  'green bean',
  'eggplant',
  'cauliflower',
];

export const BASICS = ['oil', 'butter', 'flour', 'sugar', 'garlic', 'onion'];
/** What the app's pantry starts with. */
export const STARTING_PANTRY = ['salt', 'black pepper', 'water'];
const MOST_MISSING = 3;

/** A garnish does not make a dish of a pair, so a term that only an optional line has does not count. */
async function isCovered(backend: SearchBackend, pair: string[], pantry: string[]): Promise<boolean> {
  const query = searchQuery({ include: pair, pantry, maxMissing: MOST_MISSING, limit: 50 });
  const requiresBoth = ({ recipe, found }: Hit): boolean =>
    found.every(Boolean) &&
    !recipe.lines.some(
      ({ optional, products }) => optional && products.some(({ availability }) => isPicked(availability)),
    );
  return (await backend.search(query)).hits.some(requiresBoth);
}

function isPicked(availability: string): boolean {
  return availability === 'exact' || availability === 'related';
}

/** The pairs of a protein and a vegetable for which no recipe has both and misses at most three things. */
export async function uncoveredPairs(
  backend: SearchBackend,
  proteins: readonly string[],
  vegetables: readonly string[],
  pantry: string[],
): Promise<string[]> {
  const uncovered: string[] = [];
  for (const protein of proteins) {
    for (const vegetable of vegetables) {
      if (!(await isCovered(backend, [protein, vegetable], pantry)))
        uncovered.push(`${protein} + ${vegetable}`);
    }
  }
  return uncovered;
}
