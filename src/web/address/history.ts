import { useSyncExternalStore } from 'react';
import { newId } from '../storage/new-id.ts';
import { Store, useStore } from '../ui/store.ts';
import type { Address } from './address.ts';
import { readAddress } from './read-address.ts';
import { keepScrollMemory, rememberScroll, restoreScroll } from './scroll-memory.ts';
import { EMPTY_SEARCH, type SearchState } from './search-state.ts';
import { writeAddress } from './write-address.ts';

export const currentAddress = new Store(readAddress(location.search, location.hash));
/** Lets the Search link lead back to where the cook left off. */
let lastSearch = currentAddress.get().search;
let entry = '';
/** The address that each history entry was reached from. */
const cameFrom = new Map<string, string>();

function adopt(): void {
  entry = typeof history.state === 'string' ? history.state : newId();
  if (history.state !== entry) history.replaceState(entry, '');
  const address = readAddress(location.search, location.hash);
  if (address.view === 'search') lastSearch = address.search;
  currentAddress.set(address);
}

export function followHistory(): void {
  keepScrollMemory(() => entry);
  adopt();
  restoreScroll(entry);
  addEventListener('popstate', () => {
    rememberScroll(entry);
    adopt();
    restoreScroll(entry);
  });
}

export function useAddress(): ReturnType<typeof readAddress> {
  return useStore(currentAddress);
}

/** Redraws only when that part changes. `read` must give a plain value, and no new object. */
export function useAddressPart<Part>(read: (address: ReturnType<typeof readAddress>) => Part): Part {
  return useSyncExternalStore(currentAddress.subscribe, () => read(currentAddress.get()));
}

/** Names the page, so that a change of filter is no navigation. */
export function pageKey({ view, recipe }: Address): string {
  return recipe === undefined ? view : `recipe ${recipe}`;
}

/** A full address from the parts given, in the present language. */
export function addressWith(parts: Partial<Address>): Address {
  const { view = 'search' } = parts;
  return {
    view,
    search: view === 'search' ? lastSearch : EMPTY_SEARCH,
    lang: currentAddress.get().lang,
    ...parts,
  };
}

export function navigate(address: Address, how: 'push' | 'replace' = 'push'): void {
  const target = writeAddress(address);
  const isNewPage = pageKey(address) !== pageKey(currentAddress.get());
  if (how === 'replace' || target === writeAddress(currentAddress.get()))
    history.replaceState(entry, '', target);
  else {
    rememberScroll(entry);
    history.pushState(newId(), '', target);
    cameFrom.set(history.state, writeAddress(currentAddress.get()));
  }
  adopt();
  if (isNewPage) scrollTo(0, 0);
}

/** Goes back in the history if that is where the address is, which also restores the scroll position. */
export function goBackTo(address: Address): void {
  if (cameFrom.get(entry) === writeAddress(address)) history.back();
  else navigate(address);
}

/** A changed search starts again from its first page. */
export function changeSearch(change: Partial<SearchState>, how?: 'push' | 'replace'): void {
  const address = currentAddress.get();
  navigate({ ...address, search: { ...address.search, pages: 1, ...change } }, how);
}
