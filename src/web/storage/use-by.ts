import { addDays } from '../../domain/local-date.ts';
import type { RecordOf } from './records.ts';

/** A date up to so many days ahead is soon. */
export const SOON_DAYS = 3;

export type Freshness = 'keeps' | 'soon' | 'past';

/** Food may be eaten on its use-by date, and not after. */
export function freshnessOf({ useBy }: RecordOf<'pantry'>, today: string): Freshness {
  if (useBy === undefined || useBy > addDays(today, SOON_DAYS)) return 'keeps';
  return useBy < today ? 'past' : 'soon';
}
