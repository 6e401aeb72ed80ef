import type { Diet } from '../../domain/diet.ts';
import { readSetting, writeSetting } from '../storage/device-settings.ts';
import { useShelfIds } from '../storage/use-kitchen.ts';
import { Store, useStore } from '../ui/store.ts';

/** What the cook keeps from one search to the next. */
export interface Standing {
  pantry: string[];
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
  return {
    pantry: useShelfIds('pantry'),
    diets: useShelfIds('diets'),
    checksBrands: useStore(checksBrands),
    exclude: useShelfIds('exclusions'),
  };
}
