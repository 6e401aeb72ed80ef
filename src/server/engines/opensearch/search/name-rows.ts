import type { StoredNames } from './stored-names.ts';

/** Common names have the lowest numbers and crowd the first slots, so a table is kept sparse while it is small. */
const SLOTS_FOR_A_ROW = 16;
const MOST_SPARSE_SLOTS = 2048;

/** What a script is told of one stored name. */
export type Row = [name: number, kind: number, mark: number, ...terms: number[]];

/** Open addressing, at most half full. JSON has no map with numbers for keys, and text keys cost a string a look. */
export function hashTable(rows: readonly Row[]): (Row | null)[] {
  const wanted = Math.max(2 * rows.length + 1, Math.min(SLOTS_FOR_A_ROW * rows.length, MOST_SPARSE_SLOTS));
  const size = 2 ** Math.ceil(Math.log2(wanted));
  const slots = new Array<Row | null>(size).fill(null);
  for (const row of rows) {
    let slot = row[0] % size;
    while (slots[slot]) slot = (slot + 1) % size;
    slots[slot] = row;
  }
  return slots;
}

/** For each ingredient, the places of the terms that find it. */
export function termsFinding(terms: readonly string[], { lexicon }: StoredNames): Map<string, number[]> {
  const places = new Map<string, number[]>();
  terms.forEach((term, place) => {
    for (const name of lexicon.vocabulary.having.servesFor(term)) {
      const known = places.get(name);
      if (known) known.push(place);
      else places.set(name, [place]);
    }
  });
  return places;
}
