import type { RecordOf, Shelf } from './records.ts';

export type AnyRecord = RecordOf<Shelf>;

/** A change to one record. It is a function of the stored value, so it cannot undo what another tab did to the rest. */
export interface Edit {
  shelf: Shelf;
  id: string;
  to(old: AnyRecord | undefined): AnyRecord | undefined;
}

export function put<Name extends Shelf>(shelf: Name, record: RecordOf<Name>): Edit {
  return { shelf, id: record.id, to: () => record };
}

export function remove(shelf: Shelf, id: string): Edit {
  return { shelf, id, to: () => undefined };
}

/** Does nothing to a record that is gone. */
export function amend<Name extends Shelf>(shelf: Name, id: string, change: Partial<RecordOf<Name>>): Edit {
  return update(shelf, id, (old) => ({ ...old, ...change }));
}

/** Does nothing to a record that is gone. */
export function update<Name extends Shelf>(
  shelf: Name,
  id: string,
  change: (old: RecordOf<Name>) => RecordOf<Name>,
): Edit {
  return { shelf, id, to: (old) => old && change(old as RecordOf<Name>) };
}

/** The records of one shelf, by id, after edits to that shelf. */
export function applied(
  records: ReadonlyMap<string, AnyRecord>,
  edits: readonly Edit[],
): Map<string, AnyRecord> {
  const next = new Map(records);
  for (const { id, to } of edits) {
    const record = to(next.get(id));
    if (record) next.set(id, record);
    else next.delete(id);
  }
  return next;
}

/** Takes back what turned `before` into `after`, and keeps whatever has been done to the record since. */
export function revert(shelf: Shelf, id: string, before?: AnyRecord, after?: AnyRecord): Edit {
  const to = (now?: AnyRecord): AnyRecord | undefined => {
    if (before === after) return now;
    if (!before) return undefined;
    if (!after) return now ?? before;
    const changed = (Object.keys({ ...before, ...after }) as (keyof AnyRecord)[]).filter(
      (field) => before[field] !== after[field],
    );
    return now && { ...now, ...Object.fromEntries(changed.map((field) => [field, before[field]])) };
  };
  return { shelf, id, to };
}
