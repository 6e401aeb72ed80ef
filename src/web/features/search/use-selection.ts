import { useMemo, useState } from 'react';
import { LIMITS } from '../../../domain/limits.ts';
import type { Sort } from '../../../domain/query.ts';
import { changeSearch, currentAddress, useAddress } from '../../address/history.ts';
import type { SearchState } from '../../address/search-state.ts';
import { selectionCap, useCapabilities } from '../../backend/queries.ts';
import type { Picked } from '../../recipe-ui/picker/ingredient-picker.tsx';
import type { Unread } from '../../recipe-ui/picker/unknown-notice.tsx';
import { useSorts } from '../../recipe-ui/use-sorts.ts';
import { hideToast } from '../../ui/toast.tsx';

export interface Selection {
  cap: number;
  /** The address's search, with no more included terms than the cap, and with the order that is in use. */
  search: SearchState;
  /** The orders to choose from. */
  sorts: Sort[];
  /** Terms past the cap, from a link, a paste or the keyboard. */
  leftOut: string[];
  notUnderstood?: Unread;
  change(change: Partial<SearchState>): void;
  include(picked: Picked): void;
  exclude(picked: Picked): void;
  forgetLeftOut(): void;
  forgetNotUnderstood(): void;
}

/** For `memo`. A selection's functions read the latest address, so older ones serve while the rest is the same. */
export function differOnlyInPicks(
  before: { selection: Selection },
  after: { selection: Selection },
): boolean {
  const shown = ({ cap, sorts, search }: Selection): string =>
    JSON.stringify({ ...search, cap, sorts, include: [], useFirst: [] });
  return shown(before.selection) === shown(after.selection);
}

const union = (...lists: string[][]): string[] => [...new Set(lists.flat())];

/**
 * The first pick writes the order into the address, where it would otherwise read as `relevance`. Taking the last
 * one out leads back to the start page, unless the cook has chosen an order that means something there.
 */
function sortAfter({ include, sort }: SearchState, wanted: readonly string[], usual: Sort): Sort | undefined {
  if (wanted.length > 0) return sort ?? usual;
  const isCleared = include.length > 0;
  return isCleared && (sort === usual || sort === 'relevance') ? undefined : sort;
}

/** Every way of adding a term comes through here, which is why they all obey one cap. */
export function useSelection(): Selection {
  const given = useAddress().search;
  const cap = selectionCap(useCapabilities(given.source));
  const { offered, usual, inUse } = useSorts(given);
  const search = useMemo(
    () => ({ ...given, include: given.include.slice(0, cap), sort: inUse }),
    [given, cap, inUse],
  );
  const [turnedAway, setTurnedAway] = useState<string[]>([]);
  const [notUnderstood, setNotUnderstood] = useState<Unread>();
  const latest = (): SearchState => currentAddress.get().search;

  const change = (fields: Partial<SearchState>): void => {
    const wanted = fields.include ?? latest().include.slice(0, cap);
    const overflow = [...latest().include.slice(cap), ...wanted.slice(cap)];
    if (wanted.length === 0) setTurnedAway([]);
    else if (overflow.length > 0) setTurnedAway((earlier) => union(earlier, overflow));
    changeSearch({ sort: sortAfter(latest(), wanted, usual), ...fields, include: wanted.slice(0, cap) });
  };

  return {
    cap,
    search,
    sorts: offered,
    leftOut: union(turnedAway, given.include.slice(cap)).filter((name) => !search.include.includes(name)),
    notUnderstood,
    change,
    include({ names, ...unread }) {
      hideToast();
      setNotUnderstood(unread);
      const { include, exclude } = latest();
      change({
        include: union(include.slice(0, cap), names),
        exclude: exclude.filter((name) => !names.includes(name)),
      });
    },
    exclude({ names, unknown, corrections }) {
      const { include, exclude } = latest();
      const all = union(exclude, names);
      setNotUnderstood({ unknown: [...unknown, ...all.slice(LIMITS.listLength)], corrections });
      change({
        exclude: all.slice(0, LIMITS.listLength),
        include: include.slice(0, cap).filter((name) => !names.includes(name)),
      });
    },
    forgetLeftOut() {
      setTurnedAway([]);
      changeSearch({ include: search.include, pages: search.pages }, 'replace');
    },
    forgetNotUnderstood: () => setNotUnderstood(undefined),
  };
}
