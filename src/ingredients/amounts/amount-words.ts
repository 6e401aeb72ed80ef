import type { Unit } from './units.ts';

/** How one language writes amounts. Entries are split by commas, and a slash pairs a singular with its plural. */
export interface AmountWords {
  units: Partial<Record<Unit, string>>;
  /** Measures that are a multiple of a unit. */
  multiples?: [words: string, times: number, unit: Unit][];
  /** Measures of no fixed size, by their English singular. */
  vague?: Record<string, string>;
  numbers: Record<string, number>;
  /** Words that mean one only in front of a unit or a noun. */
  articles?: string;
  /** What joins the ends of a range. */
  range?: string;
  /** The English for words around an amount that mean something else in another language, as Dutch "of" does. */
  links?: Record<string, string>;
}
