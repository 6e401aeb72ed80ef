import { unmark } from '../../domain/marked-recipe.ts';
import { searchQuery, type SearchQuery } from '../../domain/query.ts';
import { asWritten } from '../../domain/recipe.ts';
import type {
  Count,
  ExploreResult,
  Hit,
  MarkedRecipe,
  SearchResult,
  Suggestion,
} from '../../domain/result.ts';
import type { Capabilities, SearchBackend } from '../../domain/search-backend.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import { Holdings } from '../../ingredients/holdings.ts';
import { Lexicon } from '../../ingredients/lexicon.ts';
import { LineParser } from '../../ingredients/line-parser.ts';
import { restrictionsOf } from '../../ingredients/restrictions.ts';
import { stem } from '../../ingredients/stem.ts';
import { Suggester } from '../../ingredients/suggester.ts';
import { STOCK_CAPABILITIES } from '../../protocol/http-backend.ts';
import { clashes } from '../../ranking/obstacles.ts';
import { resolveQuery } from '../../ranking/resolve-query.ts';
import { ingredientNames } from '../i18n/ingredient-names.ts';

const PREFIX_LENGTHS = { least: 3, most: 64 };
const lexicon = new Lexicon(vocabulary);
const parser = new LineParser(vocabulary);
const suggester = new Suggester(lexicon);

/** A lower-case English singular. A synonym stays itself, since the API may know the thing by that name only. */
function stockTerm(term: string): string {
  const lowerCase = term.toLowerCase();
  const known = vocabulary.find(term);
  if (!known) return lexicon.resolve(term) ?? lowerCase;
  return [known.name, ...known.otherNames].find((name) => stem(name) === stem(lowerCase)) ?? known.name;
}

/** The API filters by its own reading of a line. With Larder's beside it, the cook is told what that lets through. */
function withOwnReading(recipe: MarkedRecipe): MarkedRecipe {
  const read = parser.parseRecipe(asWritten(recipe));
  const lines = recipe.lines.map((line, at) => {
    const { ingredients, alternatives, guesses } = read.lines[at]!;
    const theirs = line.products.map(({ name }) => lexicon.canonical(name));
    const further = [...ingredients, ...alternatives].filter(
      (name) => vocabulary.get(name) && !theirs.includes(name),
    );
    return { ...line, alternatives: further, ...(guesses && { guesses }) };
  });
  return { ...recipe, lines };
}

/** The API's own "available" stands where the vocabulary sees no relation. */
function measure({ recipe }: Hit, terms: string[], { pantry, diets, exclude }: SearchQuery): Hit {
  const canonical = (names: string[]): string[] => names.map((name) => lexicon.canonical(name));
  const restrictions = restrictionsOf(diets, canonical(exclude.map(stockTerm)), vocabulary);
  const holdings = new Holdings(lexicon, canonical(terms), canonical(pantry.map(stockTerm)), restrictions);
  const available = recipe.lines
    .flatMap((line) => line.products)
    .filter(({ availability }) => availability !== 'needed');
  for (const name of canonical(available.map((product) => product.name))) {
    if (!holdings.covered.has(name)) holdings.covered.set(name, 'related');
  }
  const hit = holdings.hit(unmark(withOwnReading(recipe)));
  const isNamedIn = (term: string): boolean =>
    available.some(({ name }) => ` ${name} `.includes(` ${term} `));
  return {
    found: hit.found.map((found, place) => found || Number(isNamedIn(terms[place]!))),
    missing: hit.missing,
    cautions: hit.cautions,
    recipe: { ...hit.recipe, diets: recipe.diets, domain: recipe.domain },
  };
}

/** Keeps to what a stock RecipeRadar API takes, and works out what it does not report. */
export class StockBackend implements SearchBackend {
  constructor(private readonly api: SearchBackend) {}

  async capabilities(): Promise<Capabilities> {
    return STOCK_CAPABILITIES;
  }

  search(query: SearchQuery, signal?: AbortSignal): Promise<SearchResult> {
    return this.ask(query, (stock) => this.api.search(stock, signal));
  }

  async explore(query: SearchQuery, signal?: AbortSignal): Promise<ExploreResult> {
    const result = await this.ask(query, (stock) => this.api.explore(stock, signal));
    return { ...result, products: result.products.filter(({ key }) => !result.terms.includes(key)) };
  }

  async purchases(): Promise<Count[]> {
    return [];
  }

  async companions(): Promise<Count[]> {
    return [];
  }

  /** The API knows no other language and no short prefix, so the vocabulary's suggestions are merged in. */
  async suggest(text: string, language: string, signal?: AbortSignal): Promise<Suggestion[]> {
    const prefix = text.trim().toLowerCase();
    const isTaken = prefix.length >= PREFIX_LENGTHS.least && prefix.length <= PREFIX_LENGTHS.most;
    const theirs = isTaken ? await this.api.suggest(prefix, 'en', signal) : [];
    const ours = suggester.suggest(text, ingredientNames.get());
    const exact = ours.filter(({ matched }) => stem(matched.toLowerCase()) === stem(prefix));
    const all = language.startsWith('en')
      ? [...exact, ...theirs, ...ours]
      : [...ours.filter(({ nearMiss }) => !nearMiss), ...theirs, ...ours];
    const keys = all.map(({ name }) => lexicon.canonical(name));
    return all.filter((_, place) => keys.indexOf(keys[place]!) === place);
  }

  async view(id: string, signal?: AbortSignal): Promise<MarkedRecipe | null> {
    const recipe = await this.api.view(id, signal);
    return recipe && withOwnReading(recipe);
  }

  private async ask<Result extends SearchResult>(
    query: SearchQuery,
    send: (stock: SearchQuery) => Promise<Result>,
  ): Promise<Result> {
    const { diets, domains, excludedDomains, equipment, sort, offset, limit } = query;
    const wanted = [...new Set(query.include.map(stockTerm))];
    const include = wanted.slice(0, STOCK_CAPABILITIES.maxIngredients);
    const overLimit = wanted.slice(include.length);
    const exclude = query.exclude.map(stockTerm);
    const result = await send(
      searchQuery({ include, exclude, diets, domains, excludedDomains, equipment, sort, offset, limit }),
    );
    return {
      ...result,
      hits: result.hits.map((hit) => measure(hit, include, query)),
      terms: include,
      // The API has its own idea of what fits, so Larder's reasons are told only when it lists nothing.
      obstacles: result.total === 0 ? clashes(resolveQuery(query, { lexicon, hasCourses: false })) : [],
      ignored: { unknown: [], overLimit },
      refinements: overLimit.length > 0 ? [...result.refinements, 'ingredient_limit'] : result.refinements,
    };
  }
}
