import type { ResolvedQuery } from '../../../../ranking/resolve-query.ts';
import { RowKind } from '../format/scripts.ts';
import { hashTable, termsFinding, type Row } from './name-rows.ts';
import type { Snapshot } from './snapshot.ts';

/** Above every figure of a recipe, and small enough that three fit exactly in a sort value, which is a double. */
const RADIX = 2 ** 16;

/** A figure by which recipes are ordered, best first: more `weight`, more `exact`, fewer `missing`. */
export type Figure = 'weight' | 'exact' | 'missing';

/** [constant, weight, exact, missing]: the factors of a sum that is above 0 and ranks by `figures` in turn. */
function keyOf(figures: readonly Figure[]): number[] {
  const scale = (figure: Figure): number =>
    figures.includes(figure) ? RADIX ** (figures.length - 1 - figures.indexOf(figure)) : 0;
  return [1 + (RADIX - 1) * scale('missing'), scale('weight'), scale('exact'), 0 - scale('missing')];
}

/** Calls to the stored script that counts the figures of recipes for one query. */
export class Figures {
  private readonly id: string;
  private readonly shared: [rows: (Row | null)[], weights: number[], marks: number, mostMissing: number];

  constructor({ scripts, names, twins }: Snapshot, { terms, weights, holdings, query }: ResolvedQuery) {
    const foundFor = termsFinding(terms, names);
    const rows: Row[] = [];
    let marks = terms.length;
    const add = (ingredient: string, kind: number): void => {
      const mark = kind === RowKind.covered ? 0 : marks++;
      for (const number of names.numbersOf([ingredient])) {
        rows.push([number, kind, mark, ...(foundFor.get(ingredient) ?? [])]);
      }
    };
    for (const [name, why] of holdings.covered) add(name, why === 'exact' ? RowKind.term : RowKind.covered);
    for (const twin of twins) if (!holdings.covered.has(twin)) add(twin, RowKind.lackedTwin);

    this.id = scripts.figures;
    const mostMissing = Math.min(Math.floor(query.maxMissing ?? RADIX), RADIX);
    this.shared = [hashTable(rows), weights, marks, mostMissing];
  }

  /** A script whose value is higher for a recipe that is better by `figures`. */
  script(figures: readonly Figure[], leastMatches = 0): object {
    return { id: this.id, params: { plan: [...this.shared, leastMatches, ...keyOf(figures)] } };
  }

  /** A script whose value is `missing` + 1, or 0 for a recipe that misses more than `most`. */
  missingPlusOne(most = RADIX): object {
    const [rows, weights, marks, mostMissing] = this.shared;
    const key = [1, 0, 0, 1];
    return { id: this.id, params: { plan: [rows, weights, marks, Math.min(most, mostMissing), 0, ...key] } };
  }

  /** A filter for the recipes that miss just so many ingredients. */
  missingExactly(missing: number): object {
    return {
      script_score: {
        query: { match_all: {} },
        script: this.missingPlusOne(missing),
        min_score: missing + 1,
      },
    };
  }

  /**
   * Keeps the recipes of `query` that miss no more than is allowed, and have either `leastMatches` or as many
   * matches as they miss. The score is one whole count, so a float holds it exactly.
   */
  keep(query: object, scoredBy?: Figure, leastMatches?: number): object {
    const script = this.script(scoredBy ? [scoredBy] : [], leastMatches);
    return { script_score: { query, script, min_score: 1 } };
  }
}
