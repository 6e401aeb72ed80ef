import { DIETS } from '../../../domain/diet.ts';
import type { SearchQuery } from '../../../domain/query.ts';
import type { ParsedRecipe } from '../../../domain/recipe.ts';
import { domainOf } from '../../../domain/web-address.ts';
import type { Vocabulary } from '../../../ingredients/vocabulary.ts';
import { Role, rolesOf } from '../../../ranking/index-columns.ts';
import { COMMON_EXCLUSIONS, QUICK_MINUTES } from '../workload.ts';
import type { PeerQuery, PeerRecipe } from './peer.ts';

/** Tokens are all of one length, so that a prefix search finds nothing but the token itself. */
const TOKEN_LENGTH = 3;
const QUICK = 'quick';

/** Puts recipes and searches in the terms of the libraries. None of this is timed. */
export class Translator {
  readonly recipes: PeerRecipe[];
  private readonly tokens: Map<string, string>;
  private readonly uses = new Map<string, number>();
  private readonly exclusions: [string, Set<string>][];

  constructor(
    recipes: readonly ParsedRecipe[],
    private readonly vocabulary: Vocabulary,
  ) {
    this.tokens = new Map(
      vocabulary.ingredients.map(({ name }, place) => [
        name,
        `t${place.toString(36).padStart(TOKEN_LENGTH, '0')}`,
      ]),
    );
    this.exclusions = COMMON_EXCLUSIONS.map((name) => [name, vocabulary.excludedBy(name)]);

    const rows = recipes.map((recipe) => {
      const roles = rolesOf(recipe, (name) => vocabulary.find(name)?.name ?? name);
      const size = [...roles.values()].filter((role) => role === Role.required).length;
      const { rating = 0, minutes = Number.MAX_SAFE_INTEGER } = recipe;
      return { translated: this.recipe(recipe, roles), size, rating, minutes };
    });
    this.recipes = rows.map(({ translated }) => translated);
    rows.sort((a, b) => a.size - b.size || b.rating - a.rating);
    rows.forEach(({ translated }, place) => (translated.bySize = place));
    rows.sort((a, b) => a.minutes - b.minutes);
    rows.forEach(({ translated }, place) => (translated.byTime = place));
    for (const { foundBy } of this.recipes) {
      for (const token of foundBy) this.uses.set(token, (this.uses.get(token) ?? 0) + 1);
    }
  }

  query({ include, exclude, diets, maxTime, sort, limit }: SearchQuery, needsAll: boolean): PeerQuery {
    return {
      terms: this.toTokens(include).sort((a, b) => (this.uses.get(a) ?? 0) - (this.uses.get(b) ?? 0)),
      related: this.toTokens(include.flatMap((term) => this.vocabulary.having.servesFor(term))),
      needsAll,
      filters: [...diets, ...exclude.map((name) => `no ${name}`), ...(maxTime === null ? [] : [QUICK])],
      sort,
      limit,
    };
  }

  private recipe({ id, url, minutes = Infinity }: ParsedRecipe, roles: Map<string, number>): PeerRecipe {
    const held = [...roles.keys()];
    const ranked = held.filter((name) => roles.get(name) !== Role.alternative);
    return {
      id,
      holds: this.toTokens(ranked),
      foundBy: this.toTokens(ranked.flatMap((name) => this.vocabulary.having.serversOf(name))),
      passes: [
        ...DIETS.filter((diet) => held.length > 0 && held.every((name) => this.vocabulary.fits(name, diet))),
        ...this.exclusions
          .filter(([, excluded]) => !held.some((name) => excluded.has(name)))
          .map(([name]) => `no ${name}`),
        ...(minutes <= QUICK_MINUTES ? [QUICK] : []),
      ],
      site: domainOf(url) ?? 'none',
      bySize: 0,
      byTime: 0,
    };
  }

  private toTokens(names: readonly string[]): string[] {
    return [...new Set(names)].flatMap((name) => this.tokens.get(name) ?? []);
  }
}
