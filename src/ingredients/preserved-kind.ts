import { MAY_BE } from './lines/vague-names.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The words that say how a food is kept, each with the word that the vocabulary's names use. */
export const STATE_OF = new Map([
  ...['can', 'cans', 'canned', 'tin', 'tins', 'tinned'].map((word) => [word, 'canned'] as const),
  ['dried', 'dried'],
  ['ground', 'ground'],
]);

/** What a food is after one of those words: "canned tomato" for a plum tomato, which has no canned row of its own. */
export function preservedKind(name: string, word: string, vocabulary: Vocabulary): string | undefined {
  const state = STATE_OF.get(word);
  const lineage = vocabulary.lineage(name);
  if (state === undefined || lineage.some((kind) => kind.startsWith(`${state} `))) return undefined;
  for (const general of lineage) {
    if (MAY_BE.has(general) || vocabulary.tables.groups.some(([group]) => group === general)) continue;
    const preserved = vocabulary.find(`${state} ${general}`)?.name;
    if (preserved === undefined) continue;
    const isOfTheSameFood = lineage.some((kind) => vocabulary.isSourceOf(kind, preserved));
    // "Dried pasta" is only another name for pasta.
    return isOfTheSameFood && !lineage.includes(preserved) ? preserved : undefined;
  }
  return undefined;
}
