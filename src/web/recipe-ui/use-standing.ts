import { useMemo } from 'react';
import type { Diet } from '../../domain/diet.ts';
import { readSetting, writeSetting } from '../storage/device-settings.ts';
import { freshnessOf, type Freshness } from '../storage/use-by.ts';
import { useShelf, useShelfIds } from '../storage/use-kitchen.ts';
import { Store, useStore } from '../ui/store.ts';
import { useToday } from '../ui/use-today.ts';

/** What the cook keeps from one search to the next. */
export interface Standing {
  /** Without what is past its date, which no recipe may count on. */
  pantry: string[];
  /** Those of `pantry` that are due soon. */
  useSoon: string[];
  pastDate: string[];
  diets: Diet[];
  checksBrands: boolean;
  exclude: string[];
}

/** A setting of the device, since losing it only makes the diets strict again. */
const checksBrands = new Store(readSetting('brands') === 'check');

export function keepCheckingBrands(isChecking: boolean): void {
  writeSetting('brands', isChecking ? 'check' : 'strict');
  checksBrands.set(isChecking);
}

export function useStanding(): Standing {
  const items = useShelf('pantry');
  const today = useToday();
  const diets = useShelfIds('diets');
  const isCheckingBrands = useStore(checksBrands);
  const exclude = useShelfIds('exclusions');
  return useMemo(() => {
    const namesOf = (...wanted: Freshness[]): string[] =>
      (items ?? []).filter((item) => wanted.includes(freshnessOf(item, today))).map(({ id }) => id);
    return {
      pantry: namesOf('keeps', 'soon'),
      useSoon: namesOf('soon'),
      pastDate: namesOf('past'),
      diets,
      checksBrands: isCheckingBrands,
      exclude,
    };
  }, [items, today, diets, isCheckingBrands, exclude]);
}
