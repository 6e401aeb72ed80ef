import { searchQuery, type SearchQuery } from '../../../domain/query.ts';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import type { Vocabulary } from '../../../ingredients/vocabulary.ts';
import { IndexBackend } from '../../../ranking/index-backend.ts';
import { memoryCatalogue } from '../../../ranking/memory-catalogue.ts';
import type { SearchWords } from './search-words.ts';
import { wordSearch } from './word-search.ts';

export interface Filter extends SearchWords {
  query: Partial<SearchQuery>;
}

/** A line that the word search flags in recipes that the filter keeps. */
export interface Suspect {
  line: string;
  word: string;
  recipes: number;
}

export interface Audit {
  kept: number;
  /** How many of the kept recipes hold a suspect. */
  flagged: number;
  suspects: Suspect[];
  /** Those that the filter would keep if only ranked ingredients counted. */
  removedByMention: ParsedRecipe[];
}

/** Asks the real ranker, so that the audit covers the index and the filters as well as the parser. */
function lister(
  recipes: readonly ParsedRecipe[],
  vocabulary: Vocabulary,
): (query: Partial<SearchQuery>) => Promise<Set<string>> {
  const backend = new IndexBackend(memoryCatalogue(recipes, 'audit', vocabulary), {
    vocabulary,
    authority: 'local',
    localNames: async () => undefined,
  });
  return async (query) => {
    const { hits } = await backend.search(searchQuery({ ...query, limit: recipes.length }));
    return new Set(hits.map(({ recipe }) => recipe.id));
  };
}

function withRankedOnly(recipe: ParsedRecipe): ParsedRecipe {
  return { ...recipe, lines: recipe.lines.map((line) => ({ ...line, alternatives: [] })) };
}

export function auditor(
  recipes: readonly ParsedRecipe[],
  vocabulary: Vocabulary,
): (filter: Filter) => Promise<Audit> {
  const list = lister(recipes, vocabulary);
  const listByRanked = lister(recipes.map(withRankedOnly), vocabulary);

  return async (filter) => {
    const kept = await list(filter.query);
    const keptByRanked = await listByRanked(filter.query);
    const search = wordSearch(filter);
    const suspects = new Map<string, Suspect>();
    let flagged = 0;
    for (const { id, lines } of recipes) {
      if (!kept.has(id)) continue;
      let isFlagged = false;
      for (const { text } of lines) {
        const word = search(text);
        if (word === undefined) continue;
        isFlagged = true;
        suspects.set(text, { line: text, word, recipes: (suspects.get(text)?.recipes ?? 0) + 1 });
      }
      if (isFlagged) flagged++;
    }
    return {
      kept: kept.size,
      flagged,
      suspects: [...suspects.values()].sort((a, b) => a.word.localeCompare(b.word)),
      removedByMention: recipes.filter(({ id }) => keptByRanked.has(id) && !kept.has(id)),
    };
  };
}
