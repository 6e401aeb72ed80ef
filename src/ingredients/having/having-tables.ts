import { csvRows, itemsOf } from '../csv-rows.ts';

/** A name, and the names in the cell beside it. */
export type TableRow = readonly [name: string, others: readonly string[]];

/** What *kind of* cannot say about having: the content of `vocabulary/having/`. */
export interface HavingTables {
  /** Each member of a set serves for the others. */
  interchangeable: readonly (readonly string[])[];
  /** A food, and what is made from it at home. */
  madeAtHome: readonly TableRow[];
  /** A wide word such as "meat", and its members. */
  groups: readonly TableRow[];
  /** What a line asks for, and what can be used for it, best first. */
  swaps: readonly TableRow[];
}

export const NO_TABLES: HavingTables = { interchangeable: [], madeAtHome: [], groups: [], swaps: [] };

function bodyOf(csv: string): string[][] {
  return csvRows(csv)
    .slice(1)
    .filter((row) => row.some(Boolean));
}

function readTable(csv: string): TableRow[] {
  return bodyOf(csv).map(([name = '', ...cells]) => [name, cells.flatMap((cell) => itemsOf(cell))]);
}

export function readHavingTables(files: Record<keyof HavingTables, string>): HavingTables {
  return {
    interchangeable: bodyOf(files.interchangeable).map((cells) => cells.flatMap((cell) => itemsOf(cell))),
    madeAtHome: readTable(files.madeAtHome),
    groups: readTable(files.groups),
    swaps: readTable(files.swaps),
  };
}
