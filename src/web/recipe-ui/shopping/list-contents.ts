import { useMemo } from 'react';
import { localDate } from '../../../domain/local-date.ts';
import { applied, type Edit } from '../../storage/edits.ts';
import type { RecordOf } from '../../storage/records.ts';
import { kitchen, useShelf } from '../../storage/use-kitchen.ts';
import { useToday } from '../../ui/use-today.ts';

const LIST_SHELVES = ['shopping', 'listed', 'meals', 'pantry'] as const;

/** All that the shopping list is worked out from. */
export type ListContents = { [Name in (typeof LIST_SHELVES)[number]]: RecordOf<Name>[] } & { today: string };

/** Undefined while it loads. */
export function useListContents(): ListContents | undefined {
  const shopping = useShelf('shopping');
  const listed = useShelf('listed');
  const meals = useShelf('meals');
  const pantry = useShelf('pantry');
  const today = useToday();
  return useMemo(
    () => shopping && listed && meals && pantry && { shopping, listed, meals, pantry, today },
    [shopping, listed, meals, pantry, today],
  );
}

export async function loadListContents(): Promise<ListContents> {
  await Promise.all(LIST_SHELVES.map((shelf) => kitchen.load(shelf)));
  // Read after the wait, so that a second tap sees what the first one did.
  const shelves = LIST_SHELVES.map((shelf) => [shelf, kitchen.shelf(shelf).get()]);
  return { ...Object.fromEntries(shelves), today: localDate() };
}

/** What the contents would be, with nothing stored. */
export function afterEdits(contents: ListContents, edits: readonly Edit[]): ListContents {
  const shelves = LIST_SHELVES.map((shelf) => {
    const records = new Map(contents[shelf].map((record) => [record.id, record]));
    const own = edits.filter((edit) => edit.shelf === shelf);
    return [shelf, [...applied(records, own).values()]];
  });
  return { ...Object.fromEntries(shelves), today: contents.today };
}
