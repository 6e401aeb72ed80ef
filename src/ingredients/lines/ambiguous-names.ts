import type { Quantity } from '../../domain/quantity.ts';

/** A word of a line or of a typed term. */
interface BareWord {
  key: string;
  role: string;
}

const FRESH = /^(?:fresh|chopped|minced|diced|sliced|shredded|leaf|leaves|roasted|sweet|bell)$/;
const CUT_UP = /^(?:chopped|diced|sliced|deseeded|seeded|cored|large|medium|small|halved)$/;

/** Some English names mean a spice by the teaspoon and a vegetable or herb otherwise. */
export function nameByAmount(
  { name, matched }: { name: string; matched: readonly BareWord[] },
  words: readonly BareWord[],
  quantity: Pick<Quantity, 'unit'> | undefined,
): string {
  // As a name in the vocabulary it would also claim "plastic wrap".
  if (name === 'wraps') return 'flour tortilla';
  if (name !== 'black pepper' && name !== 'red bell pepper' && name !== 'cilantro') return name;
  const written = matched.map(({ key }) => key).join(' ');
  const says = (pattern: RegExp): boolean => words.some(({ key }) => pattern.test(key));
  const isSpooned = quantity?.unit === 'tsp' || quantity?.unit === 'pinch' || quantity?.unit === 'dash';
  if (written === 'pepper') {
    const isCounted =
      quantity &&
      !quantity.unit &&
      words
        .slice(0, words.indexOf(matched[0]!))
        .every(({ role }) => role === 'amount' || role === 'descriptor');
    return isCounted && (says(CUT_UP) || words.length === 2) && !says(/^(?:ground|cracked|pinch)$/)
      ? 'bell pepper'
      : name;
  }
  if (says(FRESH)) return name;
  if (written === 'red pepper' && (isSpooned || says(/^(?:salt|taste)$/))) return 'cayenne pepper';
  return written === 'coriander' && quantity?.unit === 'tsp' ? 'ground coriander' : name;
}
