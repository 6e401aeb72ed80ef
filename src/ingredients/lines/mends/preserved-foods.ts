import type { Vocabulary } from '../../vocabulary.ts';
import type { Foods } from '../named-foods.ts';
import type { Reading } from '../phrase-reader.ts';
import { MAY_BE } from '../vague-names.ts';
import type { WrittenLine } from '../written-line.ts';

/** The words that say how a food is kept, each with the word that the vocabulary's names use. */
const STATE_OF = new Map([
  ...['can', 'cans', 'canned', 'tin', 'tins', 'tinned'].map((word) => [word, 'canned'] as const),
  ['dried', 'dried'],
  ['ground', 'ground'],
]);

/** "Canned tomato" for a plum tomato, which has no canned row of its own. */
function preservedKind(name: string, state: string, vocabulary: Vocabulary): string | undefined {
  const lineage = vocabulary.lineage(name);
  const isAlready = (kind: string): boolean => kind.startsWith(`${state} `);
  if (lineage.some(isAlready)) return undefined;
  for (const general of lineage) {
    if (MAY_BE.has(general) || vocabulary.having.groups.includes(general)) continue;
    const preserved = vocabulary.find(`${state} ${general}`)?.name;
    if (preserved === undefined) continue;
    // "Dried pasta" is only another name for pasta.
    const isOfTheSameFood = lineage.some((kind) => vocabulary.isSourceOf(kind, preserved));
    return isOfTheSameFood && !lineage.includes(preserved) ? preserved : undefined;
  }
  return undefined;
}

/** Applies a "canned", "dried" or "ground" that other words have parted from its food: "6 dried Mission figs". */
export function withPreservedFoods(foods: Foods, written: WrittenLine, vocabulary: Vocabulary): Foods {
  if (!written.words.some(({ key }) => STATE_OF.has(key))) return foods;
  const phrases = written.phrasing.outer;
  const preserved = (reading: Reading): Reading => {
    const [start] = reading.matched;
    const words = start && phrases.find((phrase) => phrase.words.includes(start))?.words;
    const stated = words?.findLast((word) => word.at < start!.at && STATE_OF.has(word.key));
    if (!stated || reading.name.startsWith(stated.key)) return reading;
    // The first choice in "fresh or dried thyme" is fresh.
    if (phrases.some((phrase) => phrase.words.some(({ key, at }) => key === 'fresh' && at < start!.at)))
      return reading;
    const name = preservedKind(reading.name, STATE_OF.get(stated.key)!, vocabulary);
    // Whoever leaves out plum tomatoes leaves out the canned ones too.
    return name ? { ...reading, name, holds: [...reading.holds, reading.name] } : reading;
  };
  const ranked = foods.ranked.map(preserved);
  return ranked.every((reading, at) => reading === foods.ranked[at]) ? foods : { ...foods, ranked };
}
