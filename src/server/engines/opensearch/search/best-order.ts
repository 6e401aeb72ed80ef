import { pointsByShape } from '../../../../ranking/dish-shapes.ts';
import type { ResolvedQuery } from '../../../../ranking/resolve-query.ts';
import type { Points, Scoring } from '../../../../ranking/scoring.ts';
import { Cost, NO_MARK, PART_BITS, PARTS_IN_A_WORD, Standing } from '../format/best-script.ts';
import { formatOneBestScript } from './best-order-format-1.ts';
import { bitWords } from './bit-words.ts';
import { hashTable, termsFinding, type Row } from './name-rows.ts';
import type { Snapshot } from './snapshot.ts';
import type { StoredNames } from './stored-names.ts';

const packedParts = new WeakMap<StoredNames, number[]>();

/** The part of every stored name, by today's vocabulary, a few bits each. */
function partsOf(names: StoredNames): number[] {
  const known = packedParts.get(names);
  if (known) return known;
  const { vocabulary } = names.lexicon;
  const words: number[] = [];
  for (const { name } of vocabulary.ingredients) {
    const code = vocabulary.isProtein(name) ? Cost.protein : Cost[vocabulary.part(name)];
    for (const number of names.numbersOf([name])) {
      const word = Math.floor(number / PARTS_IN_A_WORD);
      const shift = (number % PARTS_IN_A_WORD) * PART_BITS;
      words[word] = (words[word] ?? 0) | (code << shift);
    }
  }
  const parts = Array.from(words, (word) => word ?? 0);
  packedParts.set(names, parts);
  return parts;
}

/** `listed` need a row even where they are simply lacked. */
function standings(listed: readonly string[], { holdings }: ResolvedQuery): Map<string, number> {
  const standing = new Map<string, number>(listed.map((name) => [name, Standing.lacked]));
  for (const name of holdings.swappable()) standing.set(name, Standing.swapped);
  for (const [name, why] of holdings.covered)
    standing.set(name, why === 'exact' ? Standing.picked : Standing.had);
  return standing;
}

/** A call to a stored script whose value is higher for a recipe that comes sooner in the `best` order. */
export function bestScript(snapshot: Snapshot, resolved: ResolvedQuery, scoring: Scoring): object {
  const { names, scripts, twins } = snapshot;
  if (scripts.best === undefined) return formatOneBestScript(snapshot, resolved, scoring);

  const { terms } = scoring;
  const foundFor = termsFinding(
    terms.map(({ name }) => name),
    names,
  );
  const marks = new Map(twins.map((twin, place) => [twin, terms.length + place]));
  const rows = [...standings([...twins, ...foundFor.keys()], resolved)].flatMap(([name, standing]) =>
    names
      .numbersOf([name])
      .map((number): Row => [number, standing, marks.get(name) ?? NO_MARK, ...(foundFor.get(name) ?? [])]),
  );
  const costs: Points[] = [];
  costs[Cost.main] = scoring.costs.main;
  costs[Cost.protein] = scoring.costs.main;
  costs[Cost.supporting] = scoring.costs.supporting;
  costs[Cost.seasoning] = scoring.costs.seasoning;
  costs[Cost.swap] = scoring.swap;

  const params = {
    rows: hashTable(rows),
    states: terms.length + twins.length,
    parts: partsOf(names),
    termValues: terms.map(({ plain }) => plain),
    titleValues: terms.map(({ inTitle }) => inTitle),
    costs: costs.map(({ plain }) => plain),
    titleCosts: costs.map(({ inTitle }) => inTitle),
    loneMatchCost: scoring.loneMatchCost,
    shapePoints: pointsByShape(scoring),
    courseCosts: scoring.courseCosts,
    byPartOfWord: bitWords(resolved.dishes?.byPartOfWord ?? []),
    partOfWordCost: scoring.partOfWordCost,
  };
  return { id: scripts.best, params };
}
