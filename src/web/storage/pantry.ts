import { LIMITS } from '../../domain/limits.ts';
import { localDate } from '../../domain/local-date.ts';
import type { Quantity } from '../../domain/quantity.ts';
import { amend, put } from './edits.ts';
import { readRecord, type RecordOf } from './records.ts';
import { freshnessOf } from './use-by.ts';
import { changeKitchen, kitchen } from './use-kitchen.ts';

type Details = Omit<RecordOf<'pantry'>, 'id'>;

/** The fields of a pantry item that holds so much today. With no amounts, it always has enough. */
export function counted(amounts: Quantity[]): Details {
  return amounts.length > 0
    ? { amounts, countedOn: localDate() }
    : { amounts: undefined, countedOn: undefined };
}

/**
 * Gives back the names that did not fit. To add what is past its date is to have bought it anew, so that date goes.
 * `confirm` words the message that offers to undo it. `details` are set on new items and on those that were there.
 */
export async function addToPantry(
  names: readonly string[],
  confirm?: (added: string[]) => string,
  details: ReadonlyMap<string, Details> = new Map(),
): Promise<string[]> {
  await kitchen.load('pantry');
  // Read after the wait, so that a second call made meanwhile counts what the first one added.
  const held = kitchen.shelf('pantry').get()!;
  const heldNames = new Set(held.map(({ id }) => id));
  const fresh = [...new Set(names)].filter((name) => !heldNames.has(name));
  const room = Math.max(0, LIMITS.listLength - held.length);
  const taken = new Set(fresh.filter((id) => readRecord('pantry', { id })).slice(0, room));
  const today = localDate();
  const renewed = held.filter((item) => names.includes(item.id) && freshnessOf(item, today) === 'past');
  const added = [...taken, ...renewed.map(({ id }) => id)];
  const amended = [...details.keys()].filter((id) => heldNames.has(id) && !added.includes(id));
  const changed = [...added, ...amended];
  await changeKitchen(
    [
      ...added.map((id) => put('pantry', { id, ...details.get(id) })),
      ...amended.map((id) => amend('pantry', id, details.get(id)!)),
    ],
    changed.length > 0 ? confirm?.(changed) : undefined,
  );
  return fresh.filter((name) => !taken.has(name));
}
