import { STATE_OF } from '../../preserved-kind.ts';
import type { Foods } from '../named-foods.ts';
import type { Reading } from '../phrase-reader.ts';
import type { WrittenLine } from '../written-line.ts';

/** Applies a "canned", "dried" or "ground" that other words have parted from its food: "6 dried Mission figs". */
export function withPreservedFoods(
  foods: Foods,
  written: WrittenLine,
  kindOf: (name: string, word: string) => string | undefined,
): Foods {
  if (!written.words.some(({ key }) => STATE_OF.has(key))) return foods;
  const phrases = written.phrasing.outer;
  const preserved = (reading: Reading): Reading => {
    const [start] = reading.matched;
    const words = start && phrases.find((phrase) => phrase.words.includes(start))?.words;
    const stated = words?.findLast((word) => word.at < start!.at && STATE_OF.has(word.key));
    if (!stated) return reading;
    // The first choice in "fresh or dried thyme" is fresh.
    if (phrases.some((phrase) => phrase.words.some(({ key, at }) => key === 'fresh' && at < start!.at)))
      return reading;
    const name = kindOf(reading.name, stated.key);
    // Whoever leaves out plum tomatoes leaves out the canned ones too.
    return name ? { ...reading, name, holds: [...reading.holds, reading.name] } : reading;
  };
  const ranked = foods.ranked.map(preserved);
  return ranked.every((reading, at) => reading === foods.ranked[at]) ? foods : { ...foods, ranked };
}
