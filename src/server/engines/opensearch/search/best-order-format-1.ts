import type { ResolvedQuery } from '../../../../ranking/resolve-query.ts';
import type { Scoring } from '../../../../ranking/scoring.ts';
import { EXACT_ROOM, MISSING_ROOM } from '../format/best-script.ts';
import { RowKind } from '../format/scripts.ts';
import { hashTable, termsFinding, type Row } from './name-rows.ts';
import type { Snapshot } from './snapshot.ts';

/**
 * The `best` order on an index of format 1, which has no script for it, and which a server may only read. The
 * `figures` script stands in. Every missing ingredient is charged as a supporting one, and one that costs something
 * else is given a made-up term whose weight is the difference. Titles, a lone match and a dish's shape cannot count.
 */
export function formatOneBestScript(
  { names, scripts, twins }: Snapshot,
  { holdings }: ResolvedQuery,
  { terms, costs, swap }: Scoring,
): object {
  const { vocabulary } = names.lexicon;
  const usualCost = costs.supporting.plain;
  const swappable = new Set(holdings.swappable());
  const foundFor = termsFinding(
    terms.map(({ name }) => name),
    names,
  );
  // Terms and marks are places in one list, so a mark takes up a weight that is never read.
  const weights = terms.map(({ plain }) => plain);
  const newPlace = (weight = 0): number => weights.push(weight) - 1;

  const rows: Row[] = [];
  const add = (name: string, kind: number, places: readonly number[]): void => {
    const mark = kind === RowKind.covered ? 0 : newPlace();
    for (const number of names.numbersOf([name])) rows.push([number, kind, mark, ...places]);
  };
  for (const [name, why] of holdings.covered)
    add(name, why === 'exact' ? RowKind.term : RowKind.covered, foundFor.get(name) ?? []);
  for (const name of new Set([...vocabulary.ingredients.map((known) => known.name), ...twins])) {
    if (holdings.covered.has(name) || names.numbersOf([name]).length === 0) continue;
    const cost = swappable.has(name) ? swap.plain : costs[vocabulary.part(name)].plain;
    const places = foundFor.get(name) ?? [];
    if (cost !== usualCost || places.length > 0 || twins.includes(name))
      add(name, RowKind.lackedTwin, [newPlace(usualCost - cost), ...places]);
  }

  const perPoint = MISSING_ROOM * EXACT_ROOM;
  const limits = [MISSING_ROOM, 0];
  const key = [0, perPoint, 1, -usualCost * perPoint - EXACT_ROOM];
  return {
    id: scripts.figures,
    params: { plan: [hashTable(rows), weights, weights.length, ...limits, ...key] },
  };
}
