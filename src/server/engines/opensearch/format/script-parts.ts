import { ROLE_COUNT } from '../../../../ranking/index-columns.ts';

/** Declares `entries` and `size`. */
export const ENTRIES = `ScriptDocValues.Longs entries = (ScriptDocValues.Longs) doc['entries'];
int size = entries.size();`;

/** Declares the `name` and `role` of the entry `at`. */
export const NEXT_ENTRY = `int entry = (int) entries.get(at).longValue();
  int name = entry / ${ROLE_COUNT};
  int role = entry % ${ROLE_COUNT};`;

/** Declares the `row` of `name` in the hash table `rows`, whose size is `mask` + 1. It is null if there is none. */
export const FIND_ROW = `int slot = name & mask;
  List row = (List) rows.get(slot);
  while (row != null && (int) row.get(0) != name) {
    slot = (slot + 1) & mask;
    row = (List) rows.get(slot);
  }`;
