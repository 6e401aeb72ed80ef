import { DIETS, type Diet } from '../../domain/diet.ts';
import type { SearchQuery, Sort } from '../../domain/query.ts';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import type { SearchResult } from '../../domain/result.ts';
import { domainOf } from '../../domain/web-address.ts';
import { Lexicon } from '../../ingredients/lexicon.ts';
import type { Vocabulary } from '../../ingredients/vocabulary.ts';
import { asCatalogued, Role, rolesOf } from '../../ranking/index-columns.ts';
import { resolveQuery, type ResolvedQuery } from '../../ranking/resolve-query.ts';
import { ENOUGH_RECIPES, searchResult } from '../../ranking/search-result.ts';

interface Row {
  recipe: ParsedRecipe;
  /** Ingredient numbers: the required ones, then the optional ones, then the alternatives. */
  held: number[];
  requiredEnd: number;
  rankedEnd: number;
  diets: Diet[];
  minutes: number;
  rating: number;
  domain: string | undefined;
}

interface Measured {
  row: Row;
  matches: number;
  exact: number;
  weight: number;
  missing: number;
}

type Order = (a: Measured, b: Measured) => number;

const byMatches: Order = (a, b) => b.weight - a.weight || b.exact - a.exact;
const byRating: Order = (a, b) => b.row.rating - a.row.rating;
const byMissing: Order = (a, b) => a.missing - b.missing || byMatches(a, b) || byRating(a, b);
/** Rows are in the order of their ids and the sort is stable, which settles ties. */
const ORDERS: Partial<Record<Sort, Order>> = {
  relevance: (a, b) => byMatches(a, b) || a.missing - b.missing || byRating(a, b),
  ingredients: byMissing,
  duration: (a, b) => a.row.minutes - b.row.minutes || byMissing(a, b),
};

/** Larder's search with no index: it reads every recipe's ingredient numbers, and sorts those it lists. */
export class PlainScan {
  private readonly lexicon: Lexicon;
  private readonly numbers = new Map<string, number>();
  private readonly rows: Row[];

  constructor(recipes: readonly ParsedRecipe[], vocabulary: Vocabulary) {
    this.lexicon = new Lexicon(vocabulary, new Set(recipes.flatMap((recipe) => [...rolesOf(recipe).keys()])));
    this.rows = asCatalogued(recipes, vocabulary).map((recipe) => this.toRow(recipe));
  }

  search(query: SearchQuery): SearchResult {
    const order = ORDERS[query.sort];
    if (!order) throw new Error(`The plain scan has no ${query.sort} order.`);
    const resolved = resolveQuery(query, { lexicon: this.lexicon, hasCourses: false });
    const listed = this.list(resolved, this.measure(resolved));
    const counts = new Map<string, number>();
    for (const { row } of listed) if (row.domain) counts.set(row.domain, (counts.get(row.domain) ?? 0) + 1);
    const shown = listed
      .filter(({ row }) => query.domains.length === 0 || query.domains.includes(row.domain ?? ''))
      .filter(({ row }) => !query.excludedDomains.includes(row.domain ?? ''))
      .sort(resolved.rule === 'everything' && query.sort === 'relevance' ? byRating : order);
    const ranked = {
      total: shown.length,
      page: shown.slice(query.offset, query.offset + query.limit).map(({ row }) => row.recipe),
      domains: [...counts].map(([key, count]) => ({ key, count })),
      hasPartialMatch: listed.some(({ matches }) => matches < resolved.terms.length),
    };
    return searchResult(resolved, ranked, 'local', (term) => this.isUsed(term));
  }

  private isUsed(term: string): boolean {
    const isFound = this.flags(this.lexicon.vocabulary.having.servesFor(term));
    return this.rows.some(({ held, rankedEnd }) =>
      held.some((ingredient, at) => at < rankedEnd && isFound[ingredient]),
    );
  }

  private toRow(recipe: ParsedRecipe): Row {
    const { lexicon, numbers } = this;
    const roles = [...rolesOf(recipe, (name) => lexicon.canonical(name))].sort((a, b) => a[1] - b[1]);
    for (const [name] of roles) if (!numbers.has(name)) numbers.set(name, numbers.size);
    return {
      recipe,
      held: roles.map(([name]) => numbers.get(name)!),
      requiredEnd: roles.filter(([, role]) => role === Role.required).length,
      rankedEnd: roles.filter(([, role]) => role !== Role.alternative).length,
      diets: DIETS.filter(
        (diet) => roles.length > 0 && roles.every(([name]) => lexicon.vocabulary.fits(name, diet)),
      ),
      minutes: recipe.minutes ?? Number.MAX_SAFE_INTEGER,
      rating: recipe.rating ?? 0,
      domain: domainOf(recipe.url),
    };
  }

  private flags(names: Iterable<string>): Uint8Array {
    const flags = new Uint8Array(this.numbers.size);
    for (const name of names) if (this.numbers.has(name)) flags[this.numbers.get(name)!] = 1;
    return flags;
  }

  /** The recipes that pass the filters and could be listed, with their figures. */
  private measure({ query, rule, terms, weights, excluded, holdings }: ResolvedQuery): Measured[] {
    const [isTerm, isCovered] = [this.flags(terms), this.flags(holdings.covered.keys())];
    const isExcluded = this.flags(excluded);
    const termsFinding = new Array<number[] | undefined>(this.numbers.size);
    terms.forEach((term, place) => {
      for (const name of this.lexicon.vocabulary.having.servesFor(term)) {
        if (this.numbers.has(name)) (termsFinding[this.numbers.get(name)!] ??= []).push(place);
      }
    });

    const lastFoundIn = new Int32Array(terms.length).fill(-1);
    const measured: Measured[] = [];
    for (let number = 0; number < this.rows.length; number++) {
      const row = this.rows[number]!;
      if (query.maxTime !== null && row.minutes > query.maxTime) continue;
      if (query.diets.length > 0 && !query.diets.every((diet) => row.diets.includes(diet))) continue;
      if (excluded.size > 0 && row.held.some((ingredient) => isExcluded[ingredient])) continue;
      let matches = 0;
      let exact = 0;
      let weight = 0;
      let missing = 0;
      for (let at = 0; at < row.rankedEnd; at++) {
        const ingredient = row.held[at]!;
        if (at < row.requiredEnd) missing += 1 - isCovered[ingredient]!;
        const places = termsFinding[ingredient];
        if (!places) continue;
        exact += isTerm[ingredient]!;
        for (const place of places) {
          if (lastFoundIn[place] === number) continue;
          lastFoundIn[place] = number;
          matches++;
          weight += weights[place]!;
        }
      }
      if ((matches > 0 || rule === 'everything') && missing <= (query.maxMissing ?? missing))
        measured.push({ row, matches, exact, weight, missing });
    }
    return measured;
  }

  private list({ rule, terms }: ResolvedQuery, measured: Measured[]): Measured[] {
    if (rule !== 'closest') return measured;
    const withMatches = new Uint32Array(terms.length + 1);
    for (const { matches } of measured) withMatches[matches]!++;
    let least = terms.length;
    for (let enough = withMatches[least]!; least > 1 && enough < ENOUGH_RECIPES;)
      enough += withMatches[--least]!;
    return measured.filter(
      ({ matches, missing }) => matches >= least || (least < terms.length && matches >= missing),
    );
  }
}
