import { DEFAULT_BEST_NUMBERS, type BestNumbers } from '../../../../domain/best-numbers.ts';
import { LIMITS } from '../../../../domain/limits.ts';
import type { SearchQuery } from '../../../../domain/query.ts';
import type {
  Count,
  ExploreResult,
  MarkedRecipe,
  SearchResult,
  Suggestion,
} from '../../../../domain/result.ts';
import { featuresOf, type Capabilities, type SearchBackend } from '../../../../domain/search-backend.ts';
import { Holdings } from '../../../../ingredients/holdings.ts';
import { chooseCompanions, resolveCompanionsQuery } from '../../../../ranking/companions.ts';
import { chooseQuestions, resolveExploreQuery } from '../../../../ranking/explore.ts';
import type { BackendSettings } from '../../../../ranking/index-backend.ts';
import { choosePurchases, resolvePurchasesQuery } from '../../../../ranking/purchases.ts';
import { resolveQuery, type QueryContext, type ResolvedQuery } from '../../../../ranking/resolve-query.ts';
import { searchResult, type Ranked } from '../../../../ranking/search-result.ts';
import { EVERY_RECIPE, recipeDocumentId } from '../format/documents.ts';
import { hasCourses } from '../format/index-format.ts';
import { censusAggregation, reachOf, readCensus } from './census.ts';
import { countCourses } from './course-counts.ts';
import { domainFilter, filtersOf } from './filters.ts';
import { PROBE, type LiveIndex, type Reading } from './live-index.ts';
import { listedQuery, rank } from './rank.ts';
import { readListing, readRecipes } from './replies.ts';
import { SearchRequests } from './search-requests.ts';

async function contextOf({ snapshot }: Reading, { dish }: SearchQuery): Promise<QueryContext> {
  const dishes = dish ? (await snapshot.dishFinder()).find(dish) : undefined;
  return { lexicon: snapshot.names.lexicon, hasCourses: hasCourses(snapshot), dishes };
}

/** Searches in a cluster. Terms and dishes' names are resolved here, and recipes are filtered, counted and ordered there. */
export class OpenSearchBackend implements SearchBackend {
  private readonly numbers: BestNumbers;

  constructor(
    private readonly index: LiveIndex,
    private readonly settings: BackendSettings,
  ) {
    this.numbers = { ...DEFAULT_BEST_NUMBERS, ...settings.best };
  }

  async capabilities(signal?: AbortSignal): Promise<Capabilities> {
    const snapshot = await this.index.current(signal);
    return {
      maxIngredients: LIMITS.ingredients,
      features: featuresOf({ hasCourses: hasCourses(snapshot) }),
      catalogue: { version: snapshot.version, recipes: snapshot.recipes },
    };
  }

  search(query: SearchQuery, signal?: AbortSignal): Promise<SearchResult> {
    return this.index.answer(signal, async (reading) => {
      const resolved = resolveQuery(query, await contextOf(reading, query));
      return this.resultOf(reading, resolved, await rank(reading, resolved, this.numbers));
    });
  }

  explore(query: SearchQuery, signal?: AbortSignal): Promise<ExploreResult> {
    return this.index.answer(signal, async (reading) => {
      const { snapshot, search } = reading;
      const { names, scripts } = snapshot;
      const resolved = resolveExploreQuery(query, await contextOf(reading, query));
      if (resolved.rule === 'nothing') {
        return {
          ...(await this.resultOf(reading, resolved, await rank(reading, resolved, this.numbers))),
          products: [],
        };
      }
      const requests = new SearchRequests(snapshot, resolved, this.numbers);
      const census = censusAggregation(scripts, {
        families: names.families,
        within: requests.afterListing(),
      });
      const reply = await search(requests.matchingAll(census));
      const result = await this.resultOf(reading, resolved, readListing(reply, query));
      return {
        ...result,
        products: chooseQuestions(reachOf(readCensus(reply), names), result.total, resolved),
      };
    });
  }

  purchases(query: SearchQuery, signal?: AbortSignal): Promise<Count[]> {
    return this.index.answer(signal, async (reading) => {
      const { snapshot, search } = reading;
      const { names, scripts } = snapshot;
      const resolved = resolvePurchasesQuery(query, await contextOf(reading, query));
      const had = names.numbersOf(resolved.holdings.covered.keys());
      const reply = await search({
        size: 0,
        query: { bool: filtersOf(snapshot, resolved, [EVERY_RECIPE]) },
        aggs: censusAggregation(scripts, { families: names.families, had, within: domainFilter(query) }),
      });
      const shortfalls = readCensus(reply).map(({ numbers, recipes }) => ({
        missing: names.ingredientsOf(numbers),
        recipes,
      }));
      return choosePurchases(shortfalls, this.settings.vocabulary);
    });
  }

  companions(query: SearchQuery, signal?: AbortSignal): Promise<Count[]> {
    return this.index.answer(signal, async (reading) => {
      const { snapshot, search } = reading;
      const { names, scripts } = snapshot;
      const resolved = resolveCompanionsQuery(query, await contextOf(reading, query));
      if (resolved.rule === 'nothing') {
        // A name may be unknown only because the index has been replaced, which any request finds out.
        await search(PROBE);
        return [];
      }
      const requests = new SearchRequests(snapshot, resolved, this.numbers);
      const reply = await search({
        size: 0,
        query: await listedQuery(reading, requests, resolved),
        aggs: censusAggregation(scripts, { families: names.families, within: requests.afterListing() }),
      });
      return chooseCompanions(reachOf(readCensus(reply), names), resolved);
    });
  }

  async suggest(text: string, language: string, signal?: AbortSignal): Promise<Suggestion[]> {
    const { suggester } = await this.index.current(signal);
    return suggester.suggest(text, await this.settings.localNames(language));
  }

  view(id: string, signal?: AbortSignal): Promise<MarkedRecipe | null> {
    return this.index.answer(signal, async ({ snapshot, search }) => {
      const own = { constant_score: { filter: { ids: { values: [recipeDocumentId(id)] } }, boost: 2 } };
      const former = { constant_score: { filter: { term: { formerIds: id } }, boost: 1 } };
      const query = { bool: { should: [own, former] } };
      const [recipe] = readRecipes(await search({ query, sort: ['_score', 'place'], size: 1 }));
      return recipe ? new Holdings(snapshot.names.lexicon).mark(recipe) : null;
    });
  }

  private async resultOf(reading: Reading, resolved: ResolvedQuery, ranked: Ranked): Promise<SearchResult> {
    const { snapshot } = reading;
    const countsCourses = resolved.query.countsCourses && hasCourses(snapshot);
    const byCourse = countsCourses ? await countCourses(reading, resolved, this.numbers) : undefined;
    return searchResult(resolved, { ...ranked, byCourse }, this.settings.authority, (term) =>
      snapshot.names.isUsed(term),
    );
  }
}
