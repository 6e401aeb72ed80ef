import type { Aisle } from '../../domain/aisle.ts';
import { LIMITS } from '../../domain/limits.ts';
import type { Product } from '../../domain/result.ts';
import { changeSearch, currentAddress, pageKey } from '../address/history.ts';
import { knownCapabilities, selectionCap } from '../backend/queries.ts';
import type { Words } from '../i18n/use-words.ts';
import { showToast } from '../ui/toast.tsx';
import { stockPantry } from './stock-pantry.ts';
import { hostsSort } from './use-sorts.ts';

/** What is kept from one week to the next, and would only be in the way as a pick. */
const CUPBOARD_AISLES: Aisle[] = ['oil_and_vinegar_and_condiments', 'herbs_and_spices', 'baking'];

/** A line that was not understood goes by its whole text, which may be too long for a term. */
export function canBeHad({ name }: Product): boolean {
  return name.length <= LIMITS.termLength;
}

function changePicks(change: (include: string[]) => string[]): void {
  const { search } = currentAddress.get();
  const sort = search.sort ?? hostsSort();
  changeSearch({ include: change(search.include), sort, pages: search.pages });
}

/**
 * "I have that". On the search page it joins the picks, unless they are full or it is a cupboard item. All else goes
 * to the pantry: a pick made on a recipe's page would be undone by going back to the list.
 */
export function sayHave({ name, aisle }: Product, words: Words): void {
  const { t, nameOf } = words;
  const address = currentAddress.get();
  const { search } = address;
  const cap = selectionCap(knownCapabilities(search.source));
  if (pageKey(address) !== 'search' || search.include.length >= cap || CUPBOARD_AISLES.includes(aisle)) {
    void stockPantry([name], words);
    return;
  }
  const without = (include: string[]): string[] => include.filter((other) => other !== name);
  changePicks((include) => [...without(include), name]);
  showToast(t('search.added', { name: nameOf(name) }), {
    label: t('common.undo'),
    run: () => changePicks(without),
  });
}
