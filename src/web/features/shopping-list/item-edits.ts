import type { Aisle } from '../../../domain/aisle.ts';
import type { Quantity } from '../../../domain/quantity.ts';
import { deriveList, itemKey, type Item } from '../../recipe-ui/shopping/derive-list.ts';
import { afterEdits, type ListContents } from '../../recipe-ui/shopping/list-contents.ts';
import { named, sourcesOf, type Listed, type Need, type Portion } from '../../recipe-ui/shopping/sources.ts';
import { amend, put, remove, update, type Edit } from '../../storage/edits.ts';
import { newId } from '../../storage/new-id.ts';
import type { RecordOf } from '../../storage/records.ts';

export interface ItemChange {
  name: string;
  /** Absent if the cook left them alone. */
  amounts?: Quantity[];
  aisle?: Aisle;
}

function without<Named extends Portion>(portions: readonly Named[], names: readonly string[]): Named[] {
  return portions.filter(({ name }) => !names.includes(name));
}

export function foodsOf(needs: readonly Need[]): string[] {
  return [...new Set(needs.map(({ name }) => name))];
}

function bySource(needs: readonly Need[]): [Listed, Need[]][] {
  const records = new Set(needs.map(({ source }) => source.listed));
  return [...records].map((listed) => [listed, needs.filter(({ source }) => source.listed === listed)]);
}

/** Sets each food's portions to those seen here and these, so that two tabs that tick one line buy it once. */
function mark(field: 'ticked' | 'cleared', needs: readonly Need[]): Edit[] {
  return bySource(needs).map(([listed, own]) => {
    const foods = foodsOf(own);
    const seen = foods.flatMap((name) => named(listed[field], name));
    const added = own.map(({ name, quantity }) => ({ name, quantity }));
    return update('listed', listed.id, (old) => ({
      ...old,
      [field]: [...without(old[field], foods), ...seen, ...added],
    }));
  });
}

/** Forgets what was ticked or cleared of these foods, whichever source it was for. */
export function unmarkFoods(
  { listed }: ListContents,
  field: 'ticked' | 'cleared',
  foods: readonly string[],
): Edit[] {
  return listed
    .filter((record) => record[field].some(({ name }) => foods.includes(name)))
    .map(({ id }) => update('listed', id, (old) => ({ ...old, [field]: without(old[field], foods) })));
}

/** Removes these lines' ticks and typed records, and leaves their sources to need them again. */
export function dropTicksAndRecords(contents: ListContents, items: readonly Item[]): Edit[] {
  const ticked = items.flatMap(({ state, needs }) => (state === 'ticked' ? needs : []));
  return [
    ...unmarkFoods(contents, 'ticked', foodsOf(ticked)),
    ...items.flatMap(({ records }) => records.map(({ id }) => remove('shopping', id))),
  ];
}

export function toggleItem(contents: ListContents, item: Item): Edit[] {
  const done = item.state !== 'ticked';
  return [
    ...(done ? mark('ticked', item.needs) : unmarkFoods(contents, 'ticked', foodsOf(item.needs))),
    ...item.records.map(({ id }) => amend('shopping', id, { done })),
  ];
}

/** A source with no day to come leaves the list with its last line. A meal stays, so that the list still follows it. */
export function withFinishedSources(contents: ListContents, edits: readonly Edit[]): Edit[] {
  const after = afterEdits(contents, edits);
  const unfinished = new Set(
    deriveList(after).flatMap(({ needs }) => needs.map(({ source }) => source.listed.id)),
  );
  const finished = sourcesOf(after).filter(
    ({ listed, date = '' }) => date < listed.addedOn && !unfinished.has(listed.id),
  );
  return [...edits, ...finished.map(({ listed }) => remove('listed', listed.id))];
}

function takeOff(contents: ListContents, items: readonly Item[]): Edit[] {
  const needs = items.flatMap((item) => item.needs);
  return [...mark('cleared', needs), ...dropTicksAndRecords(contents, items)];
}

export function removeItems(contents: ListContents, items: readonly Item[]): Edit[] {
  return withFinishedSources(contents, takeOff(contents, items));
}

export function removeEverything({ listed, shopping }: ListContents): Edit[] {
  return [
    ...listed.map(({ id }) => remove('listed', id)),
    ...shopping.map(({ id }) => remove('shopping', id)),
  ];
}

/** A record holds one amount, so "100 g + 2 tbsp" is two. */
export function recordsFor(
  record: Omit<RecordOf<'shopping'>, 'id' | 'quantity'>,
  amounts: readonly Quantity[],
): RecordOf<'shopping'>[] {
  const quantities = amounts.length > 0 ? amounts : [undefined];
  return quantities.map((quantity) => ({ ...record, id: newId(), quantity }));
}

/** The line becomes the cook's own. If its sources later need more than they did, that is added to it. */
export function fixAmounts(
  contents: ListContents,
  item: Item,
  name: string,
  amounts: readonly Quantity[],
): Edit[] {
  const titles = new Set([
    ...item.needs.map(({ recipe }) => recipe.title),
    ...item.records.flatMap((record) => record.titles ?? record.recipe?.title ?? []),
  ]);
  const record = { name, done: item.state === 'ticked', ...(titles.size > 0 && { titles: [...titles] }) };
  return [...takeOff(contents, [item]), ...recordsFor(record, amounts).map((one) => put('shopping', one))];
}

/** Under its new name the line still follows its sources. */
function rename({ needs, records }: Item, to: string): Edit[] {
  const ofSources = bySource(needs).map(([{ id }, own]) => {
    const foods = foodsOf(own);
    return update('listed', id, (old) => ({
      ...old,
      renamed: [...without(old.renamed, foods), ...foods.map((name) => ({ name, to }))],
    }));
  });
  return [...ofSources, ...records.map(({ id }) => amend('shopping', id, { name: to }))];
}

export function changeItem(contents: ListContents, item: Item, { name, amounts, aisle }: ItemChange): Edit[] {
  const edits = aisle ? [put('aisles', { id: itemKey(name), aisle })] : [];
  if (amounts) edits.push(...fixAmounts(contents, item, name, amounts));
  else if (name !== item.name) edits.push(...rename(item, name));
  return edits;
}
