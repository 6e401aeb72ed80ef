import { DIETS } from '../domain/diet.ts';
import type { ParsedRecipe } from '../domain/recipe.ts';
import type { Hit, LineProduct, MarkedLine } from '../domain/result.ts';
import { domainOf } from '../domain/web-address.ts';
import type { ResolvedQuery } from './resolve-query.ts';

/** What a search knows of one ingredient, whichever recipe names it. */
interface Facts {
  product: LineProduct;
  /** The places of the terms that find it. */
  foundBy: number[];
  /** The place of the term that it is, if any. */
  place: number | undefined;
}

/** Looks each stored name up once, since the recipes of a page share most of their ingredients. */
function factFinder({ terms, holdings, lexicon }: ResolvedQuery): (stored: string) => Facts {
  const { having } = lexicon.vocabulary;
  const places = new Map<string, number>();
  terms.forEach((term, place) => places.set(term, place));
  const known = new Map<string, Facts>();

  return (stored) => {
    let facts = known.get(stored);
    if (facts) return facts;
    const product = holdings.product(lexicon.canonical(stored));
    const { name, availability } = product;
    facts = { product, foundBy: [], place: places.get(name) };
    if (availability === 'exact' || availability === 'related') {
      for (const server of having.serversOf(name)) {
        const place = places.get(server);
        if (place !== undefined) facts.foundBy.push(place);
      }
    }
    known.set(stored, facts);
    return facts;
  };
}

/** What `Holdings.hit` gives for each recipe, which one at a time would take longer than ranking them does. */
export function toHits(resolved: ResolvedQuery, page: readonly ParsedRecipe[]): Hit[] {
  const { terms, useSoon, lexicon, holdings } = resolved;
  const { having } = lexicon.vocabulary;
  const factsOf = factFinder(resolved);

  return page.map((parsed) => {
    const found = new Array<number>(terms.length).fill(0);
    const needed = new Set<string>();
    const held: string[] = [];
    const lines = parsed.lines.map(
      ({ text, ingredients, alternatives, guesses, corrected, optional, quantity }) => {
        const line: MarkedLine = { text, alternatives, optional, products: [] };
        if (guesses) line.guesses = guesses;
        if (corrected) line.corrected = corrected;
        if (quantity) line.quantity = quantity;
        for (const stored of ingredients) {
          const { product, foundBy, place } = factsOf(stored);
          if (line.products.some(({ name }) => name === product.name)) continue;
          line.products.push(product);
          held.push(product.name);
          if (product.availability === 'needed' && !optional) needed.add(product.name);
          for (const term of foundBy) found[term] ||= 1;
          if (place !== undefined) found[place] = 2;
        }
        for (const stored of alternatives) held.push(lexicon.canonical(stored));
        return line;
      },
    );
    const diets = DIETS.filter(
      (diet) => held.length > 0 && held.every((name) => lexicon.vocabulary.fits(name, diet)),
    );
    const usesSoon = useSoon.filter((food) =>
      lines.some(({ products }) => products.some(({ name }) => having.servesFor(food).includes(name))),
    );
    return {
      recipe: { ...parsed, lines, diets, domain: domainOf(parsed.url) },
      found,
      missing: needed.size,
      cautions: holdings.cautions(parsed),
      ...(usesSoon.length > 0 && { usesSoon }),
    };
  });
}
